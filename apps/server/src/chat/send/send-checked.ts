import { ApiError, type Message, mayMentionEveryone, type Upload } from '@rookery/protocol';
import { attachUploads, type PendingUpload, pendingUploads } from '../../files/index.ts';
import {
  type Actor,
  actorsOf,
  byId,
  type Platform,
  refusal,
  type Tx,
  type WriteTx,
} from '../../platform/index.ts';
import { requireInService } from '../../workspace/index.ts';
import { loadMemberships, type Membership, postingRefusal } from '../conversations/access.ts';
import { loadMessages } from '../messages/load.ts';
import { loadMentioned } from '../messages/mentioned-people.ts';
import { type MemberNames, resolveMentions } from '../messages/mentions.ts';
import { type Author, logMessage, storeMessages } from '../messages/post.ts';
import { loadSafeguards, type Safeguards } from '../safeguarding/safeguards.ts';
import { loadThreads, type Thread } from '../threads/access.ts';
import { noteReplies, replyRefusal } from '../threads/reply.ts';
import { canSee } from '../visibility.ts';
import { attemptKey, attemptsOf, authorsOf, type Outgoing } from './outgoing.ts';

/** All that a batch needs from the database, read in one round trip. */
interface Facts {
  /** By session. */
  actors: Map<number, Actor | ApiError | undefined>;
  memberships: Map<string, Membership>;
  safeguards: Safeguards;
  sent: Map<string, Message>;
  quoted: Map<number, Message>;
  /** By the id that the sender gave. */
  threads: Map<number, Thread>;
  names(groupId: number): MemberNames;
  uploads: Map<number, PendingUpload>;
}

function authorKey({ userId, groupId }: Author): string {
  return `${userId}:${groupId}`;
}

async function factsFor(tx: Tx, batch: Outgoing[]): Promise<Facts> {
  const authors = authorsOf(batch);
  const quotedIds = batch.flatMap(({ replyToId }) => replyToId ?? []);
  const uploadIds = batch.flatMap((message) => message.uploadIds);
  const [actors, memberships, safeguards, sent, quoted, threads, names, , uploads] =
    await Promise.all([
      actorsOf(tx.call, authors),
      loadMemberships(tx, authors),
      loadSafeguards(tx, authors),
      tx.call('messages_sent', attemptsOf(batch)),
      loadMessages(tx, quotedIds),
      loadThreads(
        tx,
        batch.flatMap(({ threadId }) => threadId ?? []),
      ),
      loadMentioned(tx.call, batch),
      requireInService(tx),
      pendingUploads(tx, uploadIds),
    ]);
  return {
    actors: new Map(authors.map(({ sessionId }, at) => [sessionId, actors[at]])),
    memberships: new Map(memberships.map((me) => [authorKey(me), me])),
    safeguards,
    sent: new Map(sent.map((message) => [attemptKey(message), message])),
    quoted: byId(quoted),
    threads,
    names,
    uploads,
  };
}

/** An upload goes into one message only, even within a batch. */
function takeUploads(
  { userId, uploadIds }: Outgoing,
  facts: Facts,
): Upload[] | ApiError | undefined {
  if (uploadIds.length === 0) return undefined;
  const uploads: Upload[] = [];
  for (const id of new Set(uploadIds)) {
    const pending = facts.uploads.get(id);
    if (pending?.userId !== userId) return refusal('upload.notFound');
    uploads.push(pending.upload);
  }
  for (const { id } of uploads) facts.uploads.delete(id);
  return uploads;
}

function accept(tx: WriteTx, outgoing: Outgoing, me: Membership, facts: Facts): Message | ApiError {
  const refused = postingRefusal(me) ?? facts.safeguards.refusalOf(me);
  if (refused) return refused;
  const { clientId, content, replyToId, threadId, poll, forwarded } = outgoing;
  const quoted = replyToId ? facts.quoted.get(replyToId) : undefined;
  if (replyToId && !(quoted && canSee(me, quoted))) return refusal('quotedMessage.notFound');
  const thread = threadId ? facts.threads.get(threadId) : undefined;
  const notInThread = threadId && replyRefusal(me, thread);
  if (notInThread) return notInThread;
  const attachments = takeUploads(outgoing, facts);
  if (attachments instanceof ApiError) return attachments;

  const names = facts.safeguards.mentionable(me, facts.names(me.groupId));
  const text: Pick<Message, 'content' | 'mentionsEveryone' | 'forwarded'> = forwarded
    ? { content, forwarded }
    : resolveMentions(content, names, mayMentionEveryone(me, me));
  const place = thread && {
    threadId: thread.id,
    alsoInConversation: outgoing.alsoInConversation || text.mentionsEveryone,
  };
  return logMessage(tx, me, { clientId, ...text, ...place, replyToId, attachments, poll });
}

async function sendAll(
  tx: WriteTx,
  batch: Outgoing[],
  facts: Facts,
): Promise<(Message | ApiError)[]> {
  await facts.safeguards.giveNotice(tx, [...facts.memberships.values()]);
  const fresh: Message[] = [];
  const results = batch.map((outgoing) => {
    const actor = facts.actors.get(outgoing.sessionId);
    if (actor instanceof ApiError) return actor;
    const me = facts.memberships.get(authorKey(outgoing));
    if (!me) return refusal('conversation.notFound');
    const first = outgoing.clientId ? facts.sent.get(attemptKey(outgoing)) : undefined;
    if (first?.groupId === me.groupId) return first;
    if (first) return refusal('message.clientIdReused');

    const result = accept(tx, outgoing, me, facts);
    if (result instanceof ApiError) return result;
    facts.sent.set(attemptKey(outgoing), result);
    fresh.push(result);
    return result;
  });
  await Promise.all([storeMessages(tx, fresh), attachUploads(tx, fresh)]);
  await noteReplies(tx, facts.threads.values(), fresh);
  return results;
}

/** Sends any batch, under every rule, in an ordinary write. One refusal does not fail the rest. */
export function sendChecked(
  { changes }: Platform,
  tenantId: number,
  batch: Outgoing[],
): Promise<(Message | ApiError)[]> {
  return changes.writeAhead(
    tenantId,
    (tx) => factsFor(tx, batch),
    (tx, facts) => sendAll(tx, batch, facts),
  );
}

/** Sends within a write, for someone who asked earlier. Every rule applies but that of the session. */
export async function sendWithoutSession(
  tx: WriteTx,
  outgoing: Outgoing,
): Promise<Message | ApiError | undefined> {
  const facts = await factsFor(tx, [outgoing]);
  const [result] = await sendAll(tx, [outgoing], { ...facts, actors: new Map() });
  return result;
}
