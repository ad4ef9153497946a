import { anyOf, type Credential, type Platform, type WriteTx } from '../platform/index.ts';
import type { Device } from './tables.ts';

function deviceOf(userAgent: string): Device {
  return /Mobi|Android|iPhone|iPad|iPod/i.test(userAgent) ? 'mobile' : 'desktop';
}

async function displace(tx: WriteTx, userId: number, device: Device): Promise<void> {
  const ended = await tx.db
    .deleteFrom('sessions')
    .where('userId', '=', userId)
    .where('device', '=', device)
    .returning('id')
    .execute();
  if (ended.length === 0) return;
  for (const { id } of ended) tx.control('displace', { userIds: [userId] }, id);
  const sessionId = Math.max(...ended.map(({ id }) => id));
  await tx.db
    .insertInto('displacedSessions')
    .values({ userId, device, sessionId })
    .onConflict((old) => old.columns(['tenantId', 'userId', 'device']).doUpdateSet({ sessionId }))
    .execute();
}

/** Displaces the session on the same class of device, unless the workspace allows several. */
export async function startSession(
  tx: WriteTx,
  userId: number,
  userAgent = '',
): Promise<Credential> {
  const device = deviceOf(userAgent);
  const { severalSessions } = await tx.db
    .selectFrom('workspaces')
    .select('severalSessions')
    .executeTakeFirstOrThrow();
  if (!severalSessions) await displace(tx, userId, device);
  const id = tx.nextId();
  await tx.db
    .insertInto('sessions')
    .values({ id, userId, device, userAgent: userAgent.slice(0, 300) })
    .execute();
  return { userId, sessionId: id };
}

/** Ends all of a person's sessions, or only one, or all but one, and closes their sockets. */
export async function endSessions(
  tx: WriteTx,
  userId: number,
  { only, except }: { only?: number; except?: number } = {},
): Promise<void> {
  let ending = tx.db.deleteFrom('sessions').where('userId', '=', userId);
  if (only) ending = ending.where('id', '=', only);
  if (except) ending = ending.where('id', '!=', except);
  for (const { id } of await ending.returning('id').execute()) {
    tx.control('end', { userIds: [userId] }, id);
  }
}

export async function eraseSessions(tx: WriteTx, userId: number): Promise<void> {
  await endSessions(tx, userId);
  await tx.db.deleteFrom('displacedSessions').where('userId', '=', userId).execute();
}

/** It waits for no lock and holds up no message. A row that is being changed is passed over. */
export function recordSeen(
  { database }: Platform,
  tenantId: number,
  seen: Credential[],
): Promise<void> {
  const now = { lastSeenAt: new Date() };
  const userIds = seen.map(({ userId }) => userId);
  const sessionIds = seen.map(({ sessionId }) => sessionId);
  return database.transact(tenantId, async ({ db }) => {
    const sessions = db.selectFrom('sessions').select('id').where('id', '=', anyOf(sessionIds));
    const users = db
      .selectFrom('users')
      .select('id')
      .where('id', '=', anyOf(userIds))
      .where('status', '!=', 'deleted');
    await Promise.all([
      db
        .updateTable('sessions')
        .set(now)
        .where('id', 'in', sessions.forNoKeyUpdate().skipLocked())
        .execute(),
      db
        .updateTable('users')
        .set(now)
        .where('id', 'in', users.forNoKeyUpdate().skipLocked())
        .execute(),
    ]);
  });
}
