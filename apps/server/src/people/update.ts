import type { Updateable } from 'kysely';
import { everyone, refusal, type Tables, violates, type WriteTx } from '../platform/index.ts';
import { requireNoOtherSpelling } from './addresses.ts';
import { emailTaken } from './create.ts';
import { followBirthDate } from './families/coming-of-age.ts';
import { endsHandouts, managersAmong } from './rank.ts';

type Changes = Updateable<Tables['users']>;

async function store(tx: WriteTx, userId: number, changes: Changes): Promise<void> {
  await requireNoOtherSpelling(tx, [{ id: userId, email: changes.email }]);
  try {
    await tx.db.updateTable('users').set(changes).where('id', '=', userId).execute();
  } catch (error) {
    if (violates(error, 'users_email')) throw emailTaken();
    if (!violates(error, 'users_display_name')) throw error;
    throw refusal('person.displayNameTaken');
  }
  tx.emit('user:updated', everyone, userId);
  tx.emit('me:updated', { userIds: [userId] }, userId);
  const isErased = changes.status === 'deleted';
  if (changes.birthDate !== undefined && !isErased) await followBirthDate(tx, userId);
}

/** Stores and announces the changes, without checking rights. */
export async function updateUser(tx: WriteTx, userId: number, changes: Changes): Promise<void> {
  if (Object.values(changes).every((value) => value === undefined)) return;
  if (!changes.role && !changes.status) return store(tx, userId, changes);

  const before = await managersAmong(tx, [userId]);
  await store(tx, userId, changes);
  const after = await managersAmong(tx, [userId]);
  if (endsHandouts(before.get(userId), after.get(userId))) {
    await tx.announce('handoutsEnded', { issuerIds: [userId] });
  }
}
