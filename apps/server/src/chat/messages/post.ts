import type { EventCard, Message, Phrase } from '@rookery/protocol';
import { type WriteTx, word } from '../../platform/index.ts';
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

/** Logs a system line. Follow it with `storeMessages`. */
export function logLine(tx: WriteTx, author: Author, line: Phrase, card?: EventCard): Message {
  return logMessage(tx, author, { clientId: null, content: word(line), line, system: true, card });
}

export function postLine(
  tx: WriteTx,
  author: Author,
  line: Phrase,
  card?: EventCard,
): Promise<void> {
  return storeMessages(tx, [logLine(tx, author, line, card)]);
}
