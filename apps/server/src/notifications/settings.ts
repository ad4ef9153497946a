import type { NotificationSettings, Parsed } from '@rookery/protocol';
import { sql } from 'kysely';
import { membershipOf } from '../chat/index.ts';
import { json, refusal, type Tx, type WriteTx } from '../platform/index.ts';
import { dispatchSoon } from './push/dispatch.ts';
import { releaseHeld } from './push/outbox.ts';

type Changes = Parsed<'PATCH /api/notifications/settings', 'body'>;

export async function loadSettings(
  { db }: Tx,
  userId: number,
  mayMail: boolean,
): Promise<NotificationSettings> {
  const [own, workspace, levels] = await Promise.all([
    db
      .selectFrom('notificationSettings')
      .select(['quietHours', 'timeZone', 'byMail'])
      .where('userId', '=', userId)
      .executeTakeFirst(),
    db.selectFrom('workspaces').select('timeZone').executeTakeFirstOrThrow(),
    db
      .selectFrom('notificationLevels')
      .select(['groupId', 'level', 'until'])
      .innerJoin('groups', 'groups.id', 'groupId')
      .where('groups.state', '!=', 'deleted')
      .where('userId', '=', userId)
      .where(sql<boolean>`(until is null or until > now())`)
      .orderBy('groupId')
      .execute(),
  ]);
  return {
    quietHours: own?.quietHours ?? null,
    timeZone: own?.timeZone ?? workspace.timeZone,
    byMail: mayMail ? (own?.byMail ?? true) : null,
    levels: levels.map((row) => ({ ...row, until: row.until?.toISOString() ?? null })),
  };
}

/** Every start of the app sends its time zone, so what changes nothing must log nothing. */
export async function saveSettings(tx: WriteTx, userId: number, changes: Changes): Promise<void> {
  const before = await loadSettings(tx, userId, true);
  const { quietHours, timeZone, byMail } = { ...before, ...changes };
  const same =
    quietHours?.from === before.quietHours?.from && quietHours?.until === before.quietHours?.until;
  if (same && timeZone === before.timeZone && byMail === before.byMail) return;

  const values = {
    quietHours: json(quietHours),
    timeZone: changes.timeZone,
    byMail: changes.byMail,
  };
  await tx.db
    .insertInto('notificationSettings')
    .values({ userId, ...values })
    .onConflict((old) => old.columns(['tenantId', 'userId']).doUpdateSet(values))
    .execute();
  tx.emit('notifications:updated', { userIds: [userId] }, userId);
  if (!before.quietHours) return;
  await releaseHeld(tx, userId);
  dispatchSoon(tx);
}

export async function setLevel(
  tx: WriteTx,
  userId: number,
  groupId: number,
  { level, until: end }: Parsed<'PUT /api/groups/:id/notifications', 'body'>,
): Promise<void> {
  await membershipOf(tx, userId, groupId);
  const until = end ? new Date(end) : null;
  if (until && until <= new Date()) throw refusal('notificationLevel.untilInPast');
  await tx.db
    .deleteFrom('notificationLevels')
    .where('userId', '=', userId)
    .where('groupId', '=', groupId)
    .execute();
  if (level !== 'all') {
    await tx.db
      .insertInto('notificationLevels')
      .values({ userId, groupId, level, until })
      .execute();
  }
  tx.emit('notifications:updated', { userIds: [userId] }, userId);
}
