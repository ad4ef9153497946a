import {
  type Actor,
  anyOf,
  type DomainEvents,
  deedOf,
  everyone,
  refusal,
  type WriteTx,
} from '../platform/index.ts';
import { audit } from '../workspace/index.ts';
import { hasTeams, requireTeams } from './load.ts';
import { quotedNames } from './quoted-names.ts';
import type { Roster } from './roster.ts';

export async function setDirectLimits(
  tx: WriteTx,
  actor: Actor,
  { id: userGroupId, name }: Roster,
  barredIds: number[],
): Promise<void> {
  const names = await requireTeams(tx, barredIds);
  const deed =
    names.length > 0
      ? deedOf('team.directLimited', { name, teams: quotedNames(names) })
      : deedOf('team.directUnlimited', { name });
  await audit(tx, actor.userId, deed);
  await tx.db.deleteFrom('directLimits').where('userGroupId', '=', userGroupId).execute();
  const rows = [...new Set(barredIds)].map((barredId) => ({ userGroupId, barredId }));
  if (rows.length > 0) await tx.db.insertInto('directLimits').values(rows).execute();
  tx.emit('userGroups:changed', everyone, 0);
}

/** Refuses to leave someone alone with a person whom any of their teams is barred from. */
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
  throw refusal('team.directBarred', { from: barred.from, to: barred.to });
}
