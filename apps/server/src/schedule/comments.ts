import type { ReplyOf } from '@rookery/protocol';
import { sql } from 'kysely';
import { memberRows } from '../chat/index.ts';
import type { Tx } from '../platform/index.ts';
import type { EventDate } from './event.ts';

type Threads = ReplyOf<'GET /api/schedule/events/:id/threads'>['threads'];

/**
 * An event's comments are the threads of its cards: those about the whole event, and those about
 * this day. A card outlives edits, so it may name another part of a split series, or an old time.
 */
export async function threadsAbout(
  { db, tenantId }: Tx,
  userId: number,
  { event, recurrenceId }: EventDate,
): Promise<Threads> {
  const day = recurrenceId.slice(0, 10);
  const { rows } = await sql<Threads[number]>`
    select m.id, m.group_id, m.thread is not null as has_replies
    from ${memberRows}
    join messages m on (m.tenant_id, m.group_id) = (gm.tenant_id, gm.group_id) and m.card is not null
    where (gm.tenant_id, gm.user_id) = (${tenantId}, ${userId})
      and (m.card->>'eventId')::bigint = any(array(
        select id from events where (tenant_id, family_id) = (${tenantId}, ${event.familyId})))
      and (${event.rrule === null} or coalesce(left(m.card->>'recurrenceId', 10), ${day}) = ${day})
    order by m.id
  `.execute(db);
  return rows;
}
