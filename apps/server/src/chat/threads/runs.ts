import type { Message } from '@rookery/protocol';
import { sql } from 'kysely';
import type { WriteTx } from '../../platform/index.ts';

// A conversation's history leaves out the replies in its threads. An index of the other messages
// would cost every send a write, so they are read from the index of all messages, and each long,
// unbroken run of replies is noted so that it can be stepped over. The notes only save time: a query
// gives the same rows without them.

/** Reading through a shorter run costs no more than stepping over it. */
const LONG_RUN = 20;

/** The protocol's `showsInConversation`, for a row `m` of messages. */
export const OUTSIDE_THREADS = '(m.thread_id is null or m.also_in_conversation)';

export const NO_UPPER_BOUND = String(Number.MAX_SAFE_INTEGER);

/** Adds a stored reply to its conversation's latest run, or begins another. */
export async function extendRun(
  { db, tenantId }: WriteTx,
  { id, groupId }: Message,
): Promise<void> {
  const here = sql`(tenant_id, group_id) = (${tenantId}, ${groupId})`;
  await sql`
    with latest as (
      select first_id, length, last_id = (
        select id from messages
        where tenant_id = ${tenantId} and group_id >= ${groupId} and (group_id, id) < (${groupId}, ${id})
        order by group_id desc, id desc limit 1) as is_unbroken
      from reply_runs where ${here} order by first_id desc limit 1
    ), dropped as (
      delete from reply_runs where ${here} and first_id = (
        select first_id from latest where not is_unbroken and length < ${LONG_RUN})
    )
    insert into reply_runs as run (tenant_id, group_id, first_id, last_id, length)
    values (${tenantId}, ${groupId}, coalesce((select first_id from latest where is_unbroken), ${id}), ${id}, 1)
    on conflict (tenant_id, group_id, first_id)
      do update set last_id = excluded.last_id, length = run.length + 1
  `.execute(db);
}

/** Each part is SQL, which may refer to a row `gm` of group_members. */
interface Wanted {
  /** What to select of a row `m` of messages. */
  columns: string;
  /** It must keep `m` to the member's conversation. */
  where: string;
  /** The ids lie strictly between these two. */
  above: string;
  below: string;
  direction: 'asc' | 'desc';
  limit: string;
}

/** A query for the first messages, in a direction, that show in a member's conversation itself. */
export function outsideThreads({ columns, where, above, below, direction, limit }: Wanted): string {
  return `
    select found.* from (
      select last_id as above, lead(first_id, 1, (${below})::bigint) over (order by first_id) as below
      from (
        (select first_id, last_id from reply_runs r
          where (r.tenant_id, r.group_id) = (gm.tenant_id, gm.group_id)
            and r.last_id > ${above} and r.first_id < ${below} and r.length >= ${LONG_RUN}
          order by first_id ${direction} limit ${limit})
        union all select -1, ${above}) runs
      order by first_id ${direction}) stretch,
    lateral (
      select ${columns} from messages m
      where ${where} and m.id > stretch.above and m.id < stretch.below and ${OUTSIDE_THREADS}
      order by m.group_id ${direction}, m.id ${direction} limit ${limit}) found
    limit ${limit}`;
}
