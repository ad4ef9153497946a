import type { Message } from '@rookery/protocol';
import {
  type Credential,
  type Entry,
  type Platform,
  RUN_ALONE,
  serialise,
} from '../../platform/index.ts';
import { presumeMentioned } from '../messages/mentioned-people.ts';
import { resolveMentions } from '../messages/mentions.ts';
import type { Author } from '../messages/post.ts';
import { searchableWords } from '../search/searchable-words.ts';
import { attemptKey, attemptsOf, authorsOf, type Outgoing } from './outgoing.ts';

declare module '../../platform/database/calls.ts' {
  interface Procedures {
    /** The first message's id. `locked` is the answer only when it is not to `wait`. */
    send_plain(batch: {
      wait: boolean;
      cluster: string | undefined;
      authors: (Credential & Author)[];
      mentioned: Author[];
      attempts: Pick<Message, 'userId' | 'clientId'>[];
      messages: (Message & { words: string | null })[];
    }): number | 'declined' | 'locked';
  }
}

/** A quote, a thread, a file or `@everyone` has its own right to check, and a link queues its preview. */
function isPlain({ replyToId, threadId, forwarded, uploadIds, content }: Outgoing): boolean {
  if (replyToId || threadId || forwarded) return false;
  return uploadIds.length === 0 && !/:\/\/|[@＠]everyone/i.test(content);
}

function entryOf(message: Message): Entry {
  const { id, groupId } = message;
  const entry: Entry = { seq: id, type: 'message:new', ref: id, room: groupId };
  entry.json = serialise(entry, message);
  return entry;
}

/**
 * Sends a batch in one round trip, so that the tenant's lock is never held across the network. It
 * returns nothing, and has changed nothing, unless every message is plain, new and surely allowed.
 */
export async function sendPlain(
  { database, changes }: Platform,
  tenantId: number,
  batch: Outgoing[],
): Promise<Message[] | undefined> {
  const attempts = attemptsOf(batch);
  if (!batch.every(isPlain) || new Set(attempts.map(attemptKey)).size < attempts.length) return;

  const names = await presumeMentioned(database.lookUp(tenantId, 'urgent'), batch);
  const createdAt = new Date().toISOString();
  const messages = batch.map(({ groupId, userId, clientId, content, poll }): Message => {
    const text = resolveMentions(content, names(groupId), false);
    return { id: 0, groupId, userId, createdAt, clientId, ...text, poll };
  });
  const rows = messages.map((message) => ({ ...message, words: searchableWords(message) }));
  const authors = authorsOf(batch);
  const mentioned = messages.flatMap(
    ({ groupId, mentionIds }) => mentionIds?.map((userId) => ({ groupId, userId })) ?? [],
  );
  const firstId = await database.callAndCommit(tenantId, (cluster) => async (call, shared) => {
    const given = { wait: !shared, cluster, authors, mentioned, attempts, messages: rows };
    const outcome = await call('send_plain', given);
    return outcome === 'locked' ? RUN_ALONE : outcome;
  });
  if (typeof firstId !== 'number') return;

  for (const [at, message] of messages.entries()) message.id = firstId + at;
  changes.publish(tenantId, messages.map(entryOf));
  return messages;
}
