import type { ApiError, ConversationType, MinorWithGuardians } from '@rookery/protocol';
import { sql } from 'kysely';
import { loadUsers } from '../../people/index.ts';
import { anyOf, byId, refusal, type Tx } from '../../platform/index.ts';
import { ableAdultSql, type Finding, type PresentMinor } from './rules.ts';

/** The minors who need a guardian, each with those of their guardians who can sign in. */
export async function missingGuardians(
  { db }: Tx,
  minors: PresentMinor[],
): Promise<MinorWithGuardians[]> {
  const minorIds = minors.flatMap(({ minorId, needsGuardian }) => (needsGuardian ? minorId : []));
  if (minorIds.length === 0) return [];
  const links = await db
    .selectFrom('guardianships')
    .innerJoin('users', 'users.id', 'guardianId')
    .select(['childId', 'guardianId'])
    .where('childId', '=', anyOf(minorIds))
    .where(sql.raw<boolean>(ableAdultSql('users')))
    .orderBy('guardianId')
    .execute();
  const linksOf = Map.groupBy(links, ({ childId }) => childId);
  return minorIds.map((minorId) => ({
    minorId,
    guardianIds: linksOf.get(minorId)?.map(({ guardianId }) => guardianId) ?? [],
  }));
}

/** Names the first minor who lacks a guardian, and says how to mend that. */
export async function guardianRefusal(
  tx: Tx,
  type: ConversationType,
  minors: PresentMinor[],
): Promise<ApiError | undefined> {
  const [first] = await missingGuardians(tx, minors);
  if (!first) return undefined;
  const people = byId(await loadUsers(tx, [first.minorId, ...first.guardianIds]));
  const [name = '', guardian] = [first.minorId, ...first.guardianIds].map(
    (id) => people.get(id)?.name,
  );
  if (!guardian) return refusal('safeguarding.noGuardian', { name });
  return type === 'direct'
    ? refusal('safeguarding.needsGuardianInNew', { name, guardian })
    : refusal('safeguarding.needsGuardian', { name, guardian });
}

/** Why nobody may post in this conversation, if they may not. */
export async function refusalFor(tx: Tx, finding: Finding): Promise<ApiError | undefined> {
  if (finding.lacksAdults) return refusal('safeguarding.needsAdults');
  return guardianRefusal(tx, finding.type, finding.minors);
}

/**
 * Refuses to bring people together so that a minor comes to need a guardian. One who needed one
 * before is passed over, so that a conversation can be mended a guardian at a time.
 */
export async function requireGuardians(
  tx: Tx,
  type: ConversationType,
  { memberIds, addedIds }: { memberIds: number[]; addedIds: number[] },
): Promise<void> {
  const [before, after] = await Promise.all([
    tx.call('minors_present', memberIds),
    tx.call('minors_present', [...memberIds, ...addedIds]),
  ]);
  const known = new Set(before.filter((one) => one.needsGuardian).map((one) => one.minorId));
  const others = after.filter(({ minorId }) => !known.has(minorId));
  const refused = await guardianRefusal(tx, type, others);
  if (refused) throw refused;
}
