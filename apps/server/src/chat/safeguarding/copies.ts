import { limits, type Message, type MessageCopy } from '@rookery/protocol';
import { type SelectQueryBuilder, sql } from 'kysely';
import { discardUploads } from '../../files/index.ts';
import { anyOf, type Job, json, type Tables, type Tx, type WriteTx } from '../../platform/index.ts';

const DAY_MS = 86_400_000;
const CHUNK = 500;

type Copies = SelectQueryBuilder<Tables, 'messageCopies', object>;

const attachmentId = sql<number>`(jsonb_array_elements(message->'attachments')->>'id')::bigint`;

/** The copies that have not expired, whether or not the others have been swept away yet. */
export function liveCopies({ db }: Tx): Copies {
  return db.selectFrom('messageCopies').where(sql<boolean>`coalesce(expires_at > now(), true)`);
}

/** Checks no access. */
export async function readCopies(copies: Copies): Promise<MessageCopy[]> {
  const rows = await copies.select(['id', 'message', 'groupName', 'cause', 'createdAt']).execute();
  return rows.map(({ message, createdAt, ...row }) => {
    const attachments = message.attachments?.map((file) => {
      const url = `/api/message-copies/${row.id}/files/${file.id}`;
      return { ...file, url, picture: file.picture && { ...file.picture, thumbnailUrl: url } };
    });
    return { ...row, message: { ...message, attachments }, createdAt: createdAt.toISOString() };
  });
}

/** Books a sweep for when a copy expires. The copies of one day share it. */
function sweepAfter(tx: WriteTx, expiresAt: Date): Date {
  const day = Math.ceil(expiresAt.getTime() / DAY_MS);
  tx.enqueue(sweepCopies, {}, { startAfter: new Date(day * DAY_MS), key: String(day) });
  return expiresAt;
}

function inDays(days: number): Date {
  return new Date(Date.now() + days * DAY_MS);
}

/** Returns the ids of the copies. That of a report lasts until `expireCopies` is called for it. */
export async function keepCopies(
  tx: WriteTx,
  groupId: number,
  messages: Message[],
  cause: MessageCopy['cause'],
): Promise<number[]> {
  if (messages.length === 0) return [];
  const { name: groupName } = await tx.db
    .selectFrom('groups')
    .select('name')
    .where('id', '=', groupId)
    .executeTakeFirstOrThrow();
  const expiresAt = cause === 'reported' ? null : sweepAfter(tx, inDays(limits.copyDays));
  const rows = messages.map((message) => ({
    ...{ id: tx.nextId(), messageId: message.id, groupId, groupName, cause, expiresAt },
    message: json({ ...message, preview: undefined }),
  }));
  await tx.db.insertInto('messageCopies').values(rows).execute();
  return rows.map(({ id }) => id);
}

export async function expireCopies(tx: WriteTx, ids: number[], days: number): Promise<void> {
  if (ids.length === 0) return;
  const expiresAt = sweepAfter(tx, inDays(days));
  await tx.db
    .updateTable('messageCopies')
    .set({ expiresAt })
    .where('id', '=', anyOf(ids))
    .execute();
}

/**
 * Call before messages are deleted. It parts the files that have copies from their messages, so that
 * they are not discarded with them, and no member of the conversation can fetch them any more.
 */
export async function holdCopiedFiles(
  tx: WriteTx,
  groupId: number,
  messageIds?: number[],
): Promise<void> {
  const all = liveCopies(tx).select(attachmentId.as('id')).where('groupId', '=', groupId);
  const copied = messageIds ? all.where('messageId', '=', anyOf(messageIds)) : all;
  await tx.db.updateTable('uploads').set({ messageId: null }).where('id', 'in', copied).execute();
}

/** Removes some expired copies with the files that only they held, and says whether more may be left. */
async function sweepSome(tx: WriteTx): Promise<boolean> {
  const expired = tx.db
    .selectFrom('messageCopies')
    .select('id')
    .where('expiresAt', '<=', sql<Date>`now()`)
    .limit(CHUNK);
  const swept = await tx.db
    .deleteFrom('messageCopies')
    .where('id', 'in', expired)
    .returning('message')
    .execute();
  const fileIds = swept.flatMap(({ message }) => message.attachments?.map(({ id }) => id) ?? []);
  const unused = await tx.db
    .selectFrom('uploads')
    .select('id')
    .where('id', '=', anyOf(fileIds))
    .where('messageId', 'is', null)
    .where('id', 'not in', liveCopies(tx).select(attachmentId.as('id')))
    .execute();
  const unusedIds = unused.map(({ id }) => id);
  await discardUploads(tx, 'id', unusedIds);
  return swept.length === CHUNK;
}

export const sweepCopies: Job = {
  name: 'safeguarding.sweep-copies',
  async run({ changes }, tenantId) {
    while (await changes.write(tenantId, sweepSome));
  },
};
