import {
  ApiError,
  type CommandBody,
  type Message,
  notFound,
  rates,
  type Upload,
} from '@rookery/protocol';
import {
  loadMemberships,
  type Membership,
  mayMentionEveryone,
  postingRefusal,
} from '../groups/access.ts';
import { byId } from '../platform/changes/entries.ts';
import { groupCommit } from '../platform/changes/group-commit.ts';
import type { WriteTx } from '../platform/changes/write-tx.ts';
import type { Tx } from '../platform/database/database.ts';
import type { Platform } from '../platform/platform.ts';
import { attachUploads, type PendingUpload, pendingUploads } from '../uploads/claim.ts';
import { canSee } from './access.ts';
import { loadMessages } from './load.ts';
import { loadRolls, nobody, type Roll, resolveMentions } from './mentions.ts';
import { type Author, logMessage, storeMessages } from './post.ts';

export type Sending = CommandBody<'message:send'> & { userId: number };

/** All that a batch needs from the database, read in one round trip. */
interface Facts {
  memberships: Map<string, Membership>;
  /** By sender and client id. */
  sent: Map<string, Message>;
  quoted: Map<number, Message>;
  uploads: Map<number, PendingUpload>;
  rolls: Map<number, Roll>;
}

function authorKey({ userId, groupId }: Author): string {
  return `${userId}:${groupId}`;
}

async function alreadySent(tx: Tx, batch: Sending[]): Promise<Message[]> {
  const attempts = batch.flatMap(({ userId, clientId }) => (clientId ? { userId, clientId } : []));
  return attempts.length === 0 ? [] : tx.call('messages_sent', attempts);
}

async function factsFor(tx: Tx, batch: Sending[]): Promise<Facts> {
  const all = (pick: (sending: Sending) => number | number[] | null | undefined): number[] => [
    ...new Set(batch.flatMap((sending) => pick(sending) ?? [])),
  ];
  const authors = new Map(batch.map((sending) => [authorKey(sending), sending]));
  const [memberships, sent, quoted, uploads, rolls] = await Promise.all([
    loadMemberships(tx, [...authors.values()]),
    alreadySent(tx, batch),
    loadMessages(
      tx,
      all((s) => s.replyToId),
    ),
    pendingUploads(
      tx,
      all((s) => s.uploadIds),
    ),
    loadRolls(
      tx,
      all((s) => (s.content.includes('@') ? s.groupId : null)),
    ),
  ]);
  return {
    memberships: new Map(memberships.map((me) => [authorKey(me), me])),
    sent: new Map(sent.map((message) => [`${message.userId}:${message.clientId}`, message])),
    quoted: byId(quoted),
    uploads,
    rolls,
  };
}

/** An upload goes into one message only, even within a batch. */
function takeUploads(
  { userId, uploadIds }: Sending,
  facts: Facts,
): Upload[] | ApiError | undefined {
  if (!uploadIds?.length) return undefined;
  const uploads: Upload[] = [];
  for (const id of new Set(uploadIds)) {
    const pending = facts.uploads.get(id);
    if (pending?.userId !== userId) return notFound('upload');
    uploads.push(pending.upload);
  }
  for (const { id } of uploads) facts.uploads.delete(id);
  return uploads;
}

function accept(tx: WriteTx, sending: Sending, me: Membership, facts: Facts): Message | ApiError {
  const refusal = postingRefusal(me);
  if (refusal) return refusal;
  const { clientId, replyToId, poll } = sending;
  const quoted = replyToId ? facts.quoted.get(replyToId) : undefined;
  if (replyToId && !(quoted && canSee(me, quoted))) return notFound('quoted message');
  const attachments = takeUploads(sending, facts);
  if (attachments instanceof ApiError) return attachments;

  return logMessage(tx, me, {
    clientId: clientId ?? null,
    ...resolveMentions(
      sending.content,
      facts.rolls.get(me.groupId) ?? nobody,
      mayMentionEveryone(me),
    ),
    replyToId: quoted?.id,
    attachments,
    poll: poll && {
      ...poll,
      closed: false,
      options: poll.options.map((text) => ({ text, voterIds: [] })),
    },
  });
}

async function sendBatch(
  tx: WriteTx,
  batch: Sending[],
  facts: Facts,
): Promise<(Message | ApiError)[]> {
  const fresh: Message[] = [];
  const results = batch.map((sending) => {
    const me = facts.memberships.get(authorKey(sending));
    if (!me) return notFound('conversation');
    const key = `${sending.userId}:${sending.clientId}`;
    const first = sending.clientId ? facts.sent.get(key) : undefined;
    if (first?.groupId === me.groupId) return first;
    if (first) return new ApiError('CONFLICT', 'That clientId was used in another conversation.');

    const result = accept(tx, sending, me, facts);
    if (result instanceof ApiError) return result;
    facts.sent.set(key, result);
    fresh.push(result);
    return result;
  });
  await Promise.all([storeMessages(tx, fresh), attachUploads(tx, fresh)]);
  return results;
}

const commit = groupCommit({
  read: factsFor,
  write: sendBatch,
  lengthOf: ({ content }) => content.length,
});

/** Resolves once the message is committed. */
export async function sendMessage(
  { rateLimits, changes }: Platform,
  tenantId: number,
  sending: Sending,
): Promise<Message> {
  await rateLimits.spend(rates.messagesPerUser, `${tenantId}:${sending.userId}`);
  await rateLimits.spend(rates.messagesPerTenant, tenantId);
  return commit(changes, tenantId, sending);
}
