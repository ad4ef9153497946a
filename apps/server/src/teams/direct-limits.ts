import {
  type Actor,
  anyOf,
  type DomainEvents,
  everyone,
  forbidden,
  type WriteTx,
} from '../platform/index.ts';
import { audit, quoted } from '../workspace/index.ts';
import { hasTeams, requireTeams } from './load.ts';
import type { Roster } from './roster.ts';

export async function setDirectLimits(
  tx: WriteTx,
  actor: Actor,
  { id: userGroupId, name }: Roster,
  barredIds: number[],
): Promise<void> {
  const names = (await requireTeams(tx, barredIds)).map(quoted).join(', ');
  const deed = names
    ? `barred ${quoted(name)} from starting direct conversations with ${names}`
    : `let ${quoted(name)} start direct conversations with anyone`;
  await audit(tx, actor.userId, 'userGroup.limited', deed);
  await tx.db.deleteFrom('directLimits').where('userGroupId', '=', userGroupId).execute();
  const rows = [...new Set(barredIds)].map((barredId) => ({ userGroupId, barredId }));
  if (rows.length > 0) await tx.db.insertInto('directLimits').values(rows).execute();
  tx.emit('userGroups:changed', everyone, 0);
}

/** Refuses to leave someone alone with a person whom any of their user groups is barred from. */
export async function enforceDirectLimits(
  tx: WriteTx,
  { actorId, otherIds }: DomainEvents['pairProposed'],
): Promise<void> {
  const barred = await tx.db
    .selectFrom('directLimits')
    .innerJoin('userGroupMembers as mine', 'mine.userGroupId', 'directLimits.userGroupId')
    .innerJoin('userGroupMembers as theirs', 'theirs.userGroupId', 'barredId')
    .innerJoin('userGroups as from', 'from.id', 'directLimits.userGroupId')
    .innerJoin('userGroups as to', 'to.id', 'barredId')
    .select(['from.name as from', 'to.name as to'])
    .where('mine.userId', '=', actorId)
    .where('theirs.userId', '=', anyOf(otherIds))
    .executeTakeFirst();
  if (!barred || !(await hasTeams(tx))) return;
  throw forbidden(`${barred.from} cannot start a direct conversation with ${barred.to}.`);
}
