import type { Message } from '@rookery/protocol';
import type { Selectable } from 'kysely';
import type { Tx } from '../platform/database/database.ts';
import { anyOf, type Tables } from '../platform/database/tables.ts';

export const messageColumns = [
  'messages.id',
  'messages.groupId',
  'messages.userId',
  'messages.createdAt',
  'clientId',
  'content',
  'system',
  'card',
  'editedAt',
  'pinnedAt',
  'replyToId',
  'mentionIds',
  'mentionsEveryone',
  'attachments',
  'reactions',
  'poll',
  'preview',
] as const;

export function toMessage(
  row: Omit<Selectable<Tables['messages']>, 'tenantId' | 'words'>,
): Message {
  return {
    id: row.id,
    groupId: row.groupId,
    userId: row.userId,
    clientId: row.clientId,
    content: row.content,
    createdAt: row.createdAt.toISOString(),
    system: row.system || undefined,
    card: row.card ?? undefined,
    editedAt: row.editedAt?.toISOString(),
    pinnedAt: row.pinnedAt?.toISOString(),
    replyToId: row.replyToId ?? undefined,
    mentionIds: row.mentionIds ?? undefined,
    mentionsEveryone: row.mentionsEveryone ?? undefined,
    attachments: row.attachments ?? undefined,
    reactions: row.reactions ?? undefined,
    poll: row.poll ?? undefined,
    preview: row.preview ?? undefined,
  };
}

/** Checks no access. */
export async function loadMessages(tx: Tx, ids: number[]): Promise<Message[]> {
  if (ids.length === 0) return [];
  const rows = await tx.db
    .selectFrom('messages')
    .select(messageColumns)
    .where('id', '=', anyOf(ids))
    .execute();
  return rows.map(toMessage);
}
