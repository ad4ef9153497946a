import type { Parsed, ReplyOf } from '@rookery/protocol';
import { sql } from 'kysely';
import type { Tx } from '../../platform/index.ts';
import type { Membership } from '../conversations/access.ts';
import { loadMessages } from '../messages/load.ts';
import { memberRows, seenByMember } from '../visibility.ts';

type Route = 'GET /api/messages/group/:groupId/files';

const IS_PHOTO = 'exists(@.picture) || @.type starts with "video/"';
const carrying = { photos: `$[*] ? (${IS_PHOTO})`, files: `$[*] ? (!(${IS_PHOTO}))`, any: '$[*]' };

export async function messagesWithFiles(
  tx: Tx,
  me: Membership,
  { kind, before = Number.MAX_SAFE_INTEGER, limit }: Parsed<Route, 'query'>,
): Promise<ReplyOf<Route>> {
  const { rows } = await sql<{ id: number }>`
    select m.id from ${memberRows} join messages m on ${seenByMember}
    where (gm.tenant_id, gm.group_id, gm.user_id) = (${tx.tenantId}, ${me.groupId}, ${me.userId})
      and m.id < ${before} and m.attachments is not null
      and jsonb_path_exists(m.attachments, ${carrying[kind ?? 'any']}::jsonpath)
    order by m.id desc limit ${limit + 1}
  `.execute(tx.db);
  const ids = rows.slice(0, limit).map(({ id }) => id);
  const messages = await loadMessages(tx, ids);
  return { messages: messages.sort((a, b) => b.id - a.id), hasMore: rows.length > limit };
}
