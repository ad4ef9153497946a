import type { Phrase } from '@rookery/protocol';
import { sql } from 'kysely';
import { loadGuardianships } from '../people/index.ts';
import { type Feature, json, mapInSlices, phraseOf, type WriteTx } from '../platform/index.ts';
import { type NewNotice, notify } from './notify.ts';

/**
 * As `notify`, and tells the guardians of any children among `userIds` too. A guardian gets one
 * notice, whose title names their children. `actorId` caused it, and is not told.
 */
export async function notifyWithGuardians(
  tx: WriteTx,
  notice: NewNotice,
  actorId?: number,
): Promise<number[]> {
  if (notice.userIds.length === 0) return [];
  const concerned = new Set(notice.userIds);
  const links = await loadGuardianships(tx, 'childId', notice.userIds);
  const linksOf = Map.groupBy(links, ({ guardianId }) => guardianId);
  const titles = await mapInSlices(linksOf, ([guardianId, own]): [number, Phrase] => {
    const kind = concerned.has(guardianId) ? 'notice.forYouAndChildren' : 'notice.forChildren';
    const children = { userIds: own.map(({ childId }) => childId) };
    return [guardianId, phraseOf(kind, { title: notice.title, children })];
  });
  const userIds = [...concerned.union(linksOf)].filter((id) => id !== actorId);
  return notify(tx, { ...notice, userIds }, new Map(titles));
}

export const familyListeners: Feature['on'] = {
  /** With mail turned off, no release writes to the address that stands in for a child's. */
  async childrenCreated({ db }, { childIds }) {
    const rows = childIds.map((userId) => ({ userId, byMail: false }));
    await db.insertInto('notificationSettings').values(rows).execute();
  },

  async signInGiven({ db }, { childId }) {
    await db.deleteFrom('notificationSettings').where('userId', '=', childId).execute();
  },

  /** A push that quiet hours held back, or a mail that waits, must not reach a former guardian. */
  async guardiansChanged({ db }, { removed }) {
    for (const { childId, guardianId } of removed) {
      const namesChild = json({ values: { children: { userIds: [childId] } } });
      await db
        .updateTable('notices')
        .set({ expiresAt: sql`now()` })
        .where('userId', '=', guardianId)
        .where(sql<boolean>`title_phrase @> ${namesChild}`)
        .execute();
    }
  },
};
