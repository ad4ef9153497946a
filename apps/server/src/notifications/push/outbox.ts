import type { QuietHours } from '@rookery/protocol';
import { sql } from 'kysely';
import type { Tx } from '../../platform/index.ts';
import type { Device, PushResponse } from './service.ts';

/** A pending push is a row of the outbox that this node has leased, joined with its device. */
export interface PendingPush extends Device {
  sessionId: number;
  userId: number;
  subjectId: number;
  kind: 'conversation' | 'notice';
  afterId: number;
  upToId: number;
  failures: number;
  /** For how much longer the device counts as showing this conversation. */
  showingSeconds: number | null;
  quietHours: QuietHours | null;
  timeZone: string;
}

/** An outcome says whether a row still waits, and for how long it then rests. */
export interface PushOutcome {
  isDone: boolean;
  restSeconds: number;
  failures: number;
}

/** A tenant sends this many pushes in one turn, and then goes to the back of the queue. */
const BATCH = 100;
/** If the node dies, its rows are due again after this. */
const LEASE_SECONDS = 45;
/** After a push, further messages of the conversation gather for this long. */
const PACE_SECONDS = 10;
const FIRST_RETRY_SECONDS = 4;
const LONGEST_RETRY_SECONDS = 3600;
const MOST_FAILURES = 12;

export const dropped: PushOutcome = { isDone: true, restSeconds: 0, failures: 0 };

/** `chance`, from 0 to 1, spreads retries out, so that they do not all come back at once. */
export function outcomeOf(
  response: PushResponse,
  earlierFailures: number,
  chance = Math.random(),
): PushOutcome {
  if (response.outcome === 'sent') return { ...dropped, restSeconds: PACE_SECONDS };
  const failures = earlierFailures + 1;
  if (response.outcome !== 'busy' || failures >= MOST_FAILURES) return dropped;
  const backOff = FIRST_RETRY_SECONDS * 2 ** earlierFailures * (0.5 + chance / 2);
  const wanted = Math.max(backOff, response.retryAfterSeconds ?? 0);
  return { isDone: false, restSeconds: Math.min(wanted, LONGEST_RETRY_SECONDS), failures };
}

export async function takeDue({ db, tenantId }: Tx): Promise<PendingPush[]> {
  const { rows } = await sql<PendingPush>`
    with swept as (
      delete from push_outbox
      where tenant_id = ${tenantId} and up_to_id <= after_id and due_at <= now()
    ), due as materialized (
      select session_id, subject_id from push_outbox
      where tenant_id = ${tenantId} and up_to_id > after_id and due_at <= now()
      order by due_at limit ${BATCH} for update skip locked
    )
    update push_outbox o set due_at = now() + make_interval(secs => ${LEASE_SECONDS})
    from due
    join push_subscriptions s on (s.tenant_id, s.session_id) = (${tenantId}, due.session_id)
    join workspaces w on w.tenant_id = ${tenantId}
    left join notification_settings n on (n.tenant_id, n.user_id) = (${tenantId}, s.user_id)
    where (o.tenant_id, o.session_id, o.subject_id) = (${tenantId}, due.session_id, due.subject_id)
    returning o.session_id, o.subject_id, kind, after_id, up_to_id, failures,
      s.user_id, address, keys, host, quiet_hours, coalesce(n.time_zone, w.time_zone) as time_zone,
      case when showing_id = o.subject_id and showing_until > now()
        then extract(epoch from showing_until - now())::float8 end as showing_seconds
  `.execute(db);
  return rows;
}

export async function settle(
  { db, tenantId }: Tx,
  outcomes: (PendingPush & PushOutcome)[],
): Promise<void> {
  const rows = outcomes.map(({ sessionId, subjectId, upToId, isDone, restSeconds, failures }) => {
    return { sessionId, subjectId, doneId: isDone ? upToId : 0, restSeconds, failures };
  });
  await sql`
    update push_outbox o set after_id = greatest(after_id, "doneId"), failures = f.failures,
      due_at = now() + make_interval(secs => "restSeconds")
    from json_to_recordset(${JSON.stringify(rows)}) as f (
      "sessionId" bigint, "subjectId" bigint, "doneId" bigint, "restSeconds" float8, failures int)
    where (o.tenant_id, session_id, subject_id) = (${tenantId}, "sessionId", "subjectId")
  `.execute(db);
}

/** Says when the next row is due, if any waits. */
export async function nextDue({ db }: Tx): Promise<{ dueAt: Date; isNow: boolean } | undefined> {
  return db
    .selectFrom('pushOutbox')
    .select(['dueAt', sql<boolean>`due_at <= now()`.as('isNow')])
    .whereRef('upToId', '>', 'afterId')
    .orderBy('dueAt')
    .limit(1)
    .executeTakeFirst();
}

/** Makes a person's held pushes due again, after a change to their quiet hours. */
export async function releaseHeld({ db }: Tx, userId: number): Promise<void> {
  const theirs = db
    .selectFrom('pushSubscriptions')
    .select('sessionId')
    .where('userId', '=', userId);
  await db
    .updateTable('pushOutbox')
    .set({ dueAt: sql`now()` })
    .where('sessionId', 'in', theirs)
    .where('dueAt', '>', sql<Date>`now() + make_interval(secs => ${LEASE_SECONDS})`)
    .where('failures', '=', 0)
    .execute();
}
