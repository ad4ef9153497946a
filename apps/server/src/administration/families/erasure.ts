import { sql } from 'kysely';
import { notify, withdrawNotices } from '../../notifications/index.ts';
import { deedOf, phraseOf, type WriteTx } from '../../platform/index.ts';
import { audit } from '../../workspace/index.ts';
import { admissionsChanged, managingIds } from '../invitations/managers.ts';

/** Erasing cannot be undone and may matter to another guardian, so an admin decides it. */
export async function setErasureRequest(
  tx: WriteTx,
  guardianId: number,
  childId: number,
  isAsked: boolean,
): Promise<void> {
  const { numUpdatedRows } = await tx.db
    .updateTable('guardianships')
    .set({ erasureAskedAt: isAsked ? sql`now()` : null })
    .where('childId', '=', childId)
    .where('guardianId', '=', guardianId)
    .where('erasureAskedAt', isAsked ? 'is' : 'is not', null)
    .executeTakeFirstOrThrow();
  if (numUpdatedRows === 0n) return;
  const child = { userId: childId };
  const key = `erasure:${childId}:${guardianId}`;
  await audit(
    tx,
    guardianId,
    deedOf(isAsked ? 'family.erasureAsked' : 'family.erasureWithdrawn', { child }),
  );
  await admissionsChanged(tx);
  if (!isAsked) return withdrawNotices(tx, [key]);
  await notify(tx, {
    userIds: await managingIds(tx, 'admins'),
    key,
    kind: 'request',
    title: phraseOf('family.erasureTitle', { guardian: { userId: guardianId }, child }),
    body: phraseOf('family.erasureBody'),
    url: `/settings/people/${childId}`,
  });
}
