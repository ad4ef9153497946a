import type { Message } from '@rookery/protocol';
import { refusal, type Tx } from '../../platform/index.ts';
import { loadMemberships, type Membership } from '../conversations/access.ts';
import { canSee } from '../visibility.ts';
import { loadMessages } from './load.ts';

/** A message, with the membership of the person who sees it. */
export interface VisibleMessage {
  message: Message;
  me: Membership;
}

export async function findVisibleMessage(
  tx: Tx,
  userId: number,
  messageId: number,
): Promise<VisibleMessage | undefined> {
  const [message] = await loadMessages(tx, [messageId]);
  const [me] = message ? await loadMemberships(tx, [{ userId, groupId: message.groupId }]) : [];
  return message && canSee(me, message) ? { message, me } : undefined;
}

export async function requireVisibleMessage(
  tx: Tx,
  userId: number,
  messageId: number,
): Promise<VisibleMessage> {
  const visible = await findVisibleMessage(tx, userId, messageId);
  if (!visible) throw refusal('message.notFound');
  return visible;
}

export function requireChangeable(message: Message): void {
  if (message.content === null) throw refusal('message.alreadyDeleted');
  if (message.system) throw refusal('message.systemLineIsFixed');
}
