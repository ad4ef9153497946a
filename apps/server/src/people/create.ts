import type { ApiError } from '@rookery/protocol';
import type { Insertable } from 'kysely';
import { everyone, refusal, type Tables, violates, type WriteTx } from '../platform/index.ts';
import { requireNoOtherSpelling } from './addresses.ts';

/** Take the id from `tx.nextId()`. */
export type NewUser = Insertable<Tables['users']>;

export function emailTaken(): ApiError {
  return refusal('person.emailTaken');
}

/** Give it a few hundred people at a time at most. */
export async function createUsers(tx: WriteTx, people: NewUser[]): Promise<void> {
  await requireNoOtherSpelling(tx, people);
  try {
    await tx.db.insertInto('users').values(people).execute();
  } catch (error) {
    if (!violates(error, 'users_email')) throw error;
    throw emailTaken();
  }
  const userIds = people.map((person) => person.id);
  for (const userId of userIds) tx.emit('user:updated', everyone, userId);
  await tx.announce('usersCreated', { userIds });
}

/** It has no password, and an address that no mail can reach. */
export async function createBotUser(
  tx: WriteTx,
  name: string,
  acceptsDirect: boolean,
): Promise<number> {
  const id = tx.nextId();
  const email = `bot-${crypto.randomUUID()}@bots.invalid`;
  await createUsers(tx, [
    { id, email, firstName: name, role: 'member', isBot: true, acceptsDirect },
  ]);
  return id;
}
