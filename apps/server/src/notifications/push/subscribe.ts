import { ECDH } from 'node:crypto';
import { limits, type Parsed } from '@rookery/protocol';
import { sql } from 'kysely';
import {
  type Credential,
  json,
  NotPublic,
  type Platform,
  refusal,
  type Tx,
  vetHost,
  type WriteTx,
} from '../../platform/index.ts';
import { firebaseConfigOf } from './fcm.ts';
import type { Device } from './service.ts';

function requireOnCurve(p256dh: string): void {
  try {
    ECDH.convertKey(p256dh, 'prime256v1', 'base64url');
  } catch {
    throw refusal('push.badKey');
  }
}

/** Checks what a client offers. A Web Push address is vetted again whenever it is used. */
export async function vetDevice(
  { config, outbound }: Platform,
  { endpoint, keys, fcmToken }: Parsed<'POST /api/push/subscribe', 'body'>,
): Promise<Omit<Device, 'host'>> {
  if (fcmToken && !endpoint) {
    if (!firebaseConfigOf(config)) throw refusal('push.fcmNotSetUp');
    return { address: fcmToken, keys: null };
  }
  if (fcmToken || !endpoint || !keys) throw refusal('push.addressRequired');
  const url = URL.parse(endpoint);
  if (url?.protocol !== 'https:') throw refusal('push.endpointNotHttps');
  requireOnCurve(keys.p256dh);
  await vetHost(outbound, url).catch((error) => {
    if (error instanceof NotPublic) throw refusal('push.endpointNotPublic');
    throw refusal('push.lookupFailed', { hostname: url.hostname }).retryingAfter(5);
  });
  return { address: endpoint, keys };
}

/**
 * A browser keeps its address when someone else signs in, so the address moves to the new session.
 */
export async function subscribe(
  tx: WriteTx,
  { sessionId, userId }: Credential,
  { address, keys, host }: Device,
): Promise<void> {
  const { db, counters } = tx;
  const device = { address, host, keys: json(keys) };
  await db
    .selectFrom('sessions')
    .select('id')
    .where('id', '=', sessionId)
    .executeTakeFirstOrThrow(() => refusal('session.required'));
  await Promise.all([
    db
      .deleteFrom('pushSubscriptions')
      .where('address', '=', address)
      .where('sessionId', '!=', sessionId)
      .execute(),
    db
      .insertInto('pushSubscriptions')
      .values({ ...device, sessionId, userId, sinceId: counters.seq })
      .onConflict((old) => old.columns(['tenantId', 'sessionId']).doUpdateSet(device))
      .execute(),
  ]);
  tx.mark({ pushCoveredUntil: 0 });
}

/** Hearing from the device proves that it has shown what arrived since it last spoke. */
export async function noteShowing(
  { db }: Tx,
  sessionId: number,
  groupId: number | null,
): Promise<void> {
  const before = await db
    .selectFrom('pushSubscriptions')
    .select(sql<number | null>`case when showing_until > now() then showing_id end`.as('shownId'))
    .where('sessionId', '=', sessionId)
    .forNoKeyUpdate()
    .executeTakeFirst();
  if (!before) return;
  const showingUntil = sql<Date>`now() + make_interval(secs => ${limits.showingSeconds})`;
  await Promise.all([
    db
      .updateTable('pushSubscriptions')
      .set({ showingId: groupId, showingUntil })
      .where('sessionId', '=', sessionId)
      .execute(),
    db
      .deleteFrom('pushOutbox')
      .where('sessionId', '=', sessionId)
      .where('subjectId', '=', before.shownId ?? 0)
      .execute(),
  ]);
}
