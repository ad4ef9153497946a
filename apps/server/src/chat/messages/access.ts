import type { Message } from '@rookery/protocol';
import { refusal, type Tx } from '../../platform/index.ts';
import { loadMemberships, type Membership } from '../conversations/access.ts';
import { canSee } from '../visibility.ts';
import { loadMessages } from './load.ts';

/** A message, with the membership of the person who sees it. */
export interface Seen {
  message: Message;
  me: Membership;
}

export async function findSeen(
  tx: Tx,
  userId: number,
  messageId: number,
): Promise<Seen | undefined> {
  const [message] = await loadMessages(tx, [messageId]);
  const [me] = message ? await loadMemberships(tx, [{ userId, groupId: message.groupId }]) : [];
  return message && canSee(me, message) ? { message, me } : undefined;
}

export async function messageSeenBy(tx: Tx, userId: number, messageId: number): Promise<Seen> {
  const seen = await findSeen(tx, userId, messageId);
  if (!seen) throw refusal('message.notFound');
  return seen;
}

export function requireChangeable(message: Message): void {
  if (message.content === null) throw refusal('message.alreadyDeleted');
  if (message.system) throw refusal('message.systemLineIsFixed');
}
