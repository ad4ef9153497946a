import { setImmediate } from 'node:timers/promises';
import { sql } from 'kysely';
import type { Platform, Tx } from '../../platform/index.ts';
import { quietMinutesLeft } from '../quiet-hours.ts';
import { composePushes } from './compose.ts';
import { dropped, outcomeOf, type PendingPush, type PushOutcome, settle } from './outbox.ts';
import { type Attempt, recordAttempts, sendPush } from './send.ts';

/**
 * A device that shows the conversation cancels the row when it next says so. Should it have gone to
 * sleep without a word, the push goes out once its claim has lapsed.
 */
function secondsToHold({ quietHours, timeZone, showingSeconds }: PendingPush): number {
  const minutes = quietHours ? quietMinutesLeft(quietHours, timeZone, new Date()) : 0;
  // Looking again an hour before the end allows for the clocks going forward in the night.
  return Math.max((minutes > 60 ? minutes - 60 : minutes) * 60, showingSeconds ?? 0);
}

/** A notice whose person's last device has just proved dead is planned again, to go by mail. */
async function takeBackNotices({ db, tenantId }: Tx, lost: PendingPush[]): Promise<void> {
  await sql`
    update notices n set delivery = 'new'
    from unnest(${lost.map((row) => row.subjectId)}::bigint[], ${lost.map((row) => row.userId)}::bigint[])
      as lost (id, user_id)
    where (n.tenant_id, n.id, n.user_id) = (${tenantId}, lost.id, lost.user_id) and not exists (
      select from push_subscriptions s where (s.tenant_id, s.user_id) = (${tenantId}, n.user_id))
  `.execute(db);
}

/** Sends a batch side by side, and says whether a notice needs planning again. */
export async function deliver(
  platform: Platform,
  tenantId: number,
  pending: PendingPush[],
): Promise<boolean> {
  const outcomes = new Map<PendingPush, PushOutcome>();
  for (const row of pending) {
    const restSeconds = secondsToHold(row);
    if (restSeconds > 0) outcomes.set(row, { isDone: false, restSeconds, failures: row.failures });
  }
  const ready = pending.filter((row) => !outcomes.has(row));
  const pushes = await platform.database.read(tenantId, (tx) => composePushes(tx, ready));

  const sending: Promise<Attempt>[] = [];
  const lost: PendingPush[] = [];
  for (const [row, push] of pushes) {
    sending.push(
      sendPush(platform, push).then((attempt) => {
        outcomes.set(row, outcomeOf(attempt, row.failures));
        if (attempt.outcome === 'gone' && row.kind === 'notice') lost.push(row);
        return attempt;
      }),
    );
    // Each push costs a key exchange. Chat gets its turn between them.
    await setImmediate();
  }
  const attempts = await Promise.all(sending);

  const faults = new Set(
    attempts.flatMap(({ outcome, fault }) => (outcome !== 'gone' && fault) || []),
  );
  if (faults.size > 0) platform.log.warn({ tenantId, faults: [...faults] }, 'some pushes failed');
  await platform.database.transact(tenantId, async (tx) => {
    await recordAttempts(tx, attempts);
    await settle(
      tx,
      pending.map((row) => ({ ...row, ...(outcomes.get(row) ?? dropped) })),
    );
    if (lost.length > 0) await takeBackNotices(tx, lost);
  });
  return lost.length > 0;
}
