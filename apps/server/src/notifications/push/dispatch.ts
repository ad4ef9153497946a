import type { Job, Platform, WriteTx } from '../../platform/index.ts';
import { mailIsSetUp } from '../../workspace/index.ts';
import { DIGEST_WAIT_MINUTES, scheduleDigest } from '../digest.ts';
import { mailNotices } from '../mail-notices.ts';
import { deliver } from './deliver.ts';
import { nextDue, takeDue } from './outbox.ts';
import { planMessages, planNotices } from './plan.ts';

const MINUTE_MS = 60_000;
const BURST_MS = 1000;

/**
 * From here on a new message must queue a job again. The tenant's lock makes that exact: each
 * message is either within `head`, or sees the change. Where no device listens, only the digest has
 * to be thought of, which can wait.
 */
async function reopen(tx: WriteTx, mayMail: boolean): Promise<{ head: number; listens: boolean }> {
  const device = await tx.db
    .selectFrom('pushSubscriptions')
    .select('sessionId')
    .limit(1)
    .executeTakeFirst();
  const listens = device !== undefined;
  tx.mark({ pushCoveredUntil: listens ? 0 : tx.counters.now + DIGEST_WAIT_MINUTES * MINUTE_MS });
  if (mayMail) scheduleDigest(tx);
  return { head: tx.counters.seq, listens };
}

async function scheduleNextTurn(
  { database, changes }: Platform,
  tenantId: number,
  atOnce: boolean,
): Promise<void> {
  const next = await database.read(tenantId, nextDue);
  if (atOnce || next?.isNow) return changes.write(tenantId, async (tx) => dispatchSoon(tx));
  if (!next) return;
  const startAfter = new Date(Math.ceil(next.dueAt.getTime() / 1000) * 1000);
  await changes.write(tenantId, async (tx) =>
    tx.enqueue(dispatch, {}, { key: startAfter.toISOString(), startAfter }),
  );
}

/** Each turn puts what is new in the outbox, sends one batch of it, and queues the next turn. */
export const dispatch: Job = {
  name: 'push.dispatch',
  // Turns mostly wait for push services, and a slow one must not take every worker.
  concurrency: 6,
  async run(platform, tenantId) {
    const { config, changes, database } = platform;
    const mayMail = mailIsSetUp(config);
    const { head, listens } = await changes.write(tenantId, async (tx) => {
      const [opened, hasMail] = await Promise.all([reopen(tx, mayMail), planNotices(tx, mayMail)]);
      if (hasMail) tx.enqueue(mailNotices, {}, { key: 'mail' });
      return opened;
    });
    if (!listens) return;
    const pending = await database.transact(tenantId, async (tx) => {
      await planMessages(tx, head);
      return takeDue(tx);
    });
    const planAgain = pending.length > 0 && (await deliver(platform, tenantId, pending));
    await scheduleNextTurn(platform, tenantId, planAgain);
  },
};

export function dispatchSoon(tx: WriteTx): void {
  tx.enqueue(dispatch, {}, { key: 'now' });
}

/**
 * This is all that push adds to the send path, and it does nothing while a turn is on its way. The turn waits
 * a second, for the rest of a burst and for the message to be read on another screen.
 */
export function noteMessages(tx: WriteTx): void {
  const { now, marks } = tx.counters;
  if (now < (marks.pushCoveredUntil ?? 0)) return;
  tx.mark({ pushCoveredUntil: now + MINUTE_MS });
  tx.enqueue(dispatch, {}, { key: 'messages', startAfter: new Date(now + BURST_MS) });
}
