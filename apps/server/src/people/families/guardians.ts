import { sql } from 'kysely';
import { anyOf, type Tx } from '../../platform/index.ts';
import { minorSql } from './minors.ts';
import type { Guardianship } from './tables.ts';

// Who acts for whom is decided here. A guardian acts for a child while the two are linked and the
// child is a minor, so that access ends on the birthday itself, whenever the link is cleared away.

/** Holds for the row of guardianships with this alias while it is in force. */
export function inForceSql(link: string): string {
  return `exists (select from users ward
    where (ward.tenant_id, ward.id) = (${link}.tenant_id, ${link}.child_id) and ${minorSql('ward')})`;
}

/** The links in force of these children, or of these guardians, the oldest child record first. */
export function loadGuardianships(
  { db }: Tx,
  of: keyof Guardianship,
  userIds: number[],
): Promise<Guardianship[]> {
  return db
    .selectFrom('guardianships')
    .select(['childId', 'guardianId'])
    .where(of, '=', anyOf(userIds))
    .where(sql.raw<boolean>(inForceSql('guardianships')))
    .orderBy('childId')
    .orderBy('guardianId')
    .execute();
}

export async function childIdsOf(tx: Tx, guardianId: number): Promise<number[]> {
  return (await loadGuardianships(tx, 'guardianId', [guardianId])).map(({ childId }) => childId);
}

/** Everyone who is a guardian of any of these people, each once. Suspended guardians are included. */
export async function guardianIdsOf(tx: Tx, childIds: number[]): Promise<number[]> {
  const links = await loadGuardianships(tx, 'childId', childIds);
  return [...new Set(links.map(({ guardianId }) => guardianId))];
}

/** A person acts for themselves, and for their children. */
export async function actsFor(tx: Tx, actorId: number, userId: number): Promise<boolean> {
  return actorId === userId || (await childIdsOf(tx, actorId)).includes(userId);
}

/**
 * A guardian's invitation opens only an account whose address they gave: their child's, or that of
 * the child's other guardian until it has a password. It ends with their link or their own account.
 */
export async function guardianMayOpen(
  tx: Tx,
  guardianId: number,
  userId: number,
): Promise<boolean> {
  const [account, childIds] = await Promise.all([
    tx.db
      .selectFrom('users')
      .innerJoin('users as guardian', 'guardian.id', 'users.emailSetterId')
      .select('users.passwordHash')
      .where('users.id', '=', userId)
      .where('guardian.id', '=', guardianId)
      .where('guardian.status', '=', 'active')
      .executeTakeFirst(),
    childIdsOf(tx, guardianId),
  ]);
  if (!account) return false;
  if (childIds.includes(userId)) return true;
  return account.passwordHash === null && (await guardianIdsOf(tx, childIds)).includes(userId);
}
