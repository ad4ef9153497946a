import { audit, quoted } from '../audit/audit.ts';
import type { Actor } from '../platform/actor.ts';
import { everyone } from '../platform/changes/entries.ts';
import type { Happenings, WriteTx } from '../platform/changes/write-tx.ts';
import { anyOf } from '../platform/database/tables.ts';
import { forbidden } from '../platform/failures.ts';
import { hasUserGroups, requireUserGroups } from './load.ts';
import type { Roster } from './roster.ts';

export async function setDirectLimits(
  tx: WriteTx,
  actor: Actor,
  { id: userGroupId, name }: Roster,
  barredIds: number[],
): Promise<void> {
  const names = (await requireUserGroups(tx, barredIds)).map(quoted).join(', ');
  const deed = names
    ? `barred ${quoted(name)} from starting direct conversations with ${names}`
    : `let ${quoted(name)} start direct conversations with anyone`;
  await audit(tx, actor.userId, 'userGroup.limited', deed);
  await tx.db.deleteFrom('directLimits').where('userGroupId', '=', userGroupId).execute();
  const rows = [...new Set(barredIds)].map((barredId) => ({ userGroupId, barredId }));
  if (rows.length > 0) await tx.db.insertInto('directLimits').values(rows).execute();
  tx.emit('userGroups:changed', everyone, 0);
}

/**
 * Refuses to leave someone alone with a person whom any of their user groups is barred from.
 * A bot, or an account that is suspended or was never taken up, is no company.
 */
export async function enforceDirectLimits(
  tx: WriteTx,
  { actorId, userIds }: Happenings['conversationProposed'],
): Promise<void> {
  const otherIds = userIds.filter((id) => id !== actorId);
  const barred = await tx.db
    .selectFrom('directLimits')
    .innerJoin('userGroupMembers as mine', 'mine.userGroupId', 'directLimits.userGroupId')
    .innerJoin('userGroupMembers as theirs', 'theirs.userGroupId', 'barredId')
    .innerJoin('userGroups as from', 'from.id', 'directLimits.userGroupId')
    .innerJoin('userGroups as to', 'to.id', 'barredId')
    .select(['theirs.userId', 'from.name as from', 'to.name as to'])
    .where('mine.userId', '=', actorId)
    .where('theirs.userId', '=', anyOf(otherIds))
    .execute();
  if (barred.length === 0 || !(await hasUserGroups(tx))) return;

  const company = await tx.db
    .selectFrom('users')
    .select('id')
    .where('id', '=', anyOf(otherIds))
    .where('status', '=', 'active')
    .where('isBot', '=', false)
    .where((eb) => eb('passwordHash', 'is not', null).or('lastSeenAt', 'is not', null))
    .limit(2)
    .execute();
  const alone = barred.find(({ userId }) => company.every(({ id }) => id === userId));
  if (alone) throw forbidden(`${alone.from} cannot start a direct conversation with ${alone.to}.`);
}
