import type { EventCard, Message } from '@rookery/protocol';
import type { WriteTx } from '../../platform/index.ts';
import { searchableWords } from '../search/searchable-words.ts';

export interface Author {
  groupId: number;
  userId: number;
}

/** Gives a message its id, which is the seq of its event. Follow it with `storeMessages`. */
export function logMessage(
  tx: WriteTx,
  { groupId, userId }: Author,
  parts: Omit<Message, 'id' | 'createdAt' | keyof Author>,
): Message {
  const message = {
    id: tx.nextSeq,
    groupId,
    userId,
    createdAt: new Date().toISOString(),
    ...parts,
  };
  tx.emit('message:new', { room: groupId }, message.id, message);
  return message;
}

export async function storeMessages(tx: WriteTx, messages: Message[]): Promise<void> {
  if (messages.length === 0) return;
  const rows = messages.map((message) => ({ ...message, words: searchableWords(message) }));
  void tx.call('store_messages', rows);
  await tx.announce('messagesPosted', { messages });
}

/** Posts a system line. Name people with `mention`, so that no name is stored in it. */
export function postLine(
  tx: WriteTx,
  author: Author,
  content: string,
  card?: EventCard,
): Promise<void> {
  return storeMessages(tx, [
    logMessage(tx, author, { clientId: null, content, system: true, card }),
  ]);
}
