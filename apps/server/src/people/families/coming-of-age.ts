import { sql } from 'kysely';
import { refusal, type WriteTx } from '../../platform/index.ts';
import { childIdsOf, inForceSql } from './guardians.ts';
import { unlinkGuardians } from './link.ts';
import { minorsAmong } from './minors.ts';

/** Removes the person's links to their guardians, if they are an adult by now. */
export async function endLapsedLinks(tx: WriteTx, childId: number): Promise<void> {
  const lapsed = await tx.db
    .selectFrom('guardianships')
    .select(['childId', 'guardianId'])
    .where('childId', '=', childId)
    .where(sql.raw<boolean>(`not ${inForceSql('guardianships')}`))
    .execute();
  if (lapsed.length === 0) return;
  await unlinkGuardians(tx, null, lapsed);
  const guardianIds = lapsed.map(({ guardianId }) => guardianId);
  await tx.announce('cameOfAge', { childId, guardianIds });
}

/** Call it once a birth date has been stored. It keeps every link one from an adult to a minor. */
export async function followBirthDate(tx: WriteTx, userId: number): Promise<void> {
  const [minors, childIds] = await Promise.all([minorsAmong(tx, [userId]), childIdsOf(tx, userId)]);
  if (!minors.has(userId)) return endLapsedLinks(tx, userId);
  if (childIds.length > 0) throw refusal('family.guardianWouldBeMinor');
}
