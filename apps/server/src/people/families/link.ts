import { limits } from '@rookery/protocol';
import { sql } from 'kysely';
import { anyOf, deedOf, everyone, refusal, type WriteTx } from '../../platform/index.ts';
import { audit } from '../../workspace/index.ts';
import { loadGuardianships } from './guardians.ts';
import { minorsAmong } from './minors.ts';
import type { Guardianship } from './tables.ts';

async function requireLinkable(tx: WriteTx, links: Guardianship[]): Promise<void> {
  const userIds = [...new Set(links.flatMap(({ childId, guardianId }) => [childId, guardianId]))];
  const [people, minors] = await Promise.all([
    tx.db
      .selectFrom('users')
      .select(['id', 'firstName'])
      .where('id', '=', anyOf(userIds))
      .where('status', '!=', 'deleted')
      .where('isBot', '=', false)
      .execute(),
    minorsAmong(tx, userIds),
  ]);
  if (people.length < userIds.length) throw refusal('person.notFound');
  const names = new Map(people.map(({ id, firstName }) => [id, firstName]));
  const nameOf = (id: number): { name: string } => ({ name: names.get(id) ?? '' });
  for (const { childId, guardianId } of links) {
    if (!minors.has(childId)) throw refusal('family.notAMinor', nameOf(childId));
    if (minors.has(guardianId)) throw refusal('family.guardianIsMinor', nameOf(guardianId));
  }
}

async function requireWithinLimits(tx: WriteTx, added: Guardianship[]): Promise<void> {
  async function most(of: keyof Guardianship): Promise<number> {
    const userIds = added.map((link) => link[of]);
    const linksOf = Map.groupBy(await loadGuardianships(tx, of, userIds), (link) => link[of]);
    return Math.max(...linksOf.values().map((links) => links.length));
  }
  if ((await most('childId')) > limits.guardiansPerChild) {
    throw refusal('family.tooManyGuardians', { max: limits.guardiansPerChild });
  }
  if ((await most('guardianId')) > limits.childrenPerGuardian) {
    throw refusal('family.tooManyChildren', { max: limits.childrenPerGuardian });
  }
}

/** Brings `users.childIds` in line with the links, and tells the clients. */
async function refreshChildIds(tx: WriteTx, changed: Guardianship[]): Promise<void> {
  const guardianIds = [...new Set(changed.map(({ guardianId }) => guardianId))];
  const childIds = sql<number[] | null>`(
    select array_agg(child_id order by child_id) from guardianships
    where (tenant_id, guardian_id) = (users.tenant_id, users.id))`;
  await tx.db.updateTable('users').set({ childIds }).where('id', '=', anyOf(guardianIds)).execute();
  for (const id of guardianIds) {
    tx.emit('user:updated', everyone, id);
    tx.emit('me:updated', { userIds: [id] }, id);
  }
}

async function auditLinks(
  tx: WriteTx,
  actorId: number,
  kind: 'family.linked' | 'family.unlinked',
  links: Guardianship[],
): Promise<void> {
  for (const [userId, ofChild] of Map.groupBy(links, ({ childId }) => childId)) {
    const guardians = { userIds: ofChild.map(({ guardianId }) => guardianId) };
    await audit(tx, actorId, deedOf(kind, { child: { userId }, guardians }));
  }
}

/**
 * Makes and audits the links that are new. The caller has checked that `approverId` may approve
 * them. Give it a few hundred at a time at most.
 */
export async function linkGuardians(
  tx: WriteTx,
  approverId: number,
  links: Guardianship[],
): Promise<void> {
  if (links.length === 0) return;
  await requireLinkable(tx, links);
  const added = await tx.db
    .insertInto('guardianships')
    .values(links)
    .onConflict((conflict) => conflict.doNothing())
    .returning(['childId', 'guardianId'])
    .execute();
  if (added.length === 0) return;
  await requireWithinLimits(tx, added);
  await refreshChildIds(tx, added);
  await auditLinks(tx, approverId, 'family.linked', added);
  await tx.announce('guardiansChanged', { added, removed: [], actorId: approverId });
}

/** Checks no rights. With a null `actorId` nobody chose it, and nothing is audited. */
export async function unlinkGuardians(
  tx: WriteTx,
  actorId: number | null,
  links: Guardianship[],
): Promise<void> {
  if (links.length === 0) return;
  const removed = await tx.db
    .deleteFrom('guardianships')
    .where((eb) => eb.or(links.map(({ childId, guardianId }) => eb.and({ childId, guardianId }))))
    .returning(['childId', 'guardianId'])
    .execute();
  if (removed.length === 0) return;
  await refreshChildIds(tx, removed);
  if (actorId !== null) await auditLinks(tx, actorId, 'family.unlinked', removed);
  await tx.announce('guardiansChanged', { added: [], removed, actorId });
}

/** An erased guardian's children stay, with their other guardians or with none. */
export async function eraseFromFamilies(tx: WriteTx, userId: number): Promise<void> {
  const links = await tx.db
    .selectFrom('guardianships')
    .select(['childId', 'guardianId'])
    .where((eb) => eb('childId', '=', userId).or('guardianId', '=', userId))
    .execute();
  await unlinkGuardians(tx, null, links);
  await tx.db.deleteFrom('signInConsents').where('childId', '=', userId).execute();
}
