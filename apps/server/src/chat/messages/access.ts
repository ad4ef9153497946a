import { ApiError, type Message, notFound } from '@rookery/protocol';
import { loadMemberships, type Membership } from '../conversations/access.ts';
import { type Tx, forbidden } from '../../platform/index.ts';
import { loadMessages } from './load.ts';

/** A message, with the standing in its conversation of the person who sees it. */
export interface Seen {
  message: Message;
  me: Membership;
}

export function canSee(me: Membership | undefined, message: Message): me is Membership {
  return me?.groupId === message.groupId && message.id >= me.visibleFrom;
}

export async function messageSeenBy(tx: Tx, userId: number, messageId: number): Promise<Seen> {
  const [message] = await loadMessages(tx, [messageId]);
  const [me] = message ? await loadMemberships(tx, [{ userId, groupId: message.groupId }]) : [];
  if (!message || !canSee(me, message)) throw notFound('message');
  return { message, me };
}

export function requireChangeable(message: Message): void {
  if (message.content === null) throw new ApiError('CONFLICT', 'That message has been deleted.');
  if (message.system) throw forbidden('A system line cannot be changed.');
}
