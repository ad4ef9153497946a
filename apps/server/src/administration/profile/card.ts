import type { ReplyOf } from '@rookery/protocol';
import { actsFor, protectedMinorsAmong, toUser } from '../../people/index.ts';
import { type Actor, refusal, type Tx } from '../../platform/index.ts';

/** It goes by the teams' conversations, which hold the guardians of their children too. */
async function shareTeam({ db }: Tx, oneId: number, otherId: number): Promise<boolean> {
  const team = await db
    .selectFrom('userGroups')
    .innerJoin('groupMembers as one', 'one.groupId', 'userGroups.groupId')
    .innerJoin('groupMembers as other', 'other.groupId', 'userGroups.groupId')
    .select('userGroups.id')
    .where('one.userId', '=', oneId)
    .where('other.userId', '=', otherId)
    .limit(1)
    .executeTakeFirst();
  return team !== undefined;
}

/** A person's card, less what this viewer may not see. What is withheld looks as if it were unset. */
export async function loadProfileCard(
  tx: Tx,
  viewer: Actor,
  userId: number,
): Promise<ReplyOf<'GET /api/users/:id'>> {
  const [row, minorIds, isFamily, isTeammate] = await Promise.all([
    tx.db.selectFrom('users').selectAll().where('id', '=', userId).executeTakeFirst(),
    protectedMinorsAmong(tx, [userId]),
    actsFor(tx, viewer.userId, userId),
    shareTeam(tx, viewer.userId, userId),
  ]);
  if (!row) throw refusal('person.notFound');
  const seesAll = viewer.manages || isFamily;
  const isWithheld = minorIds.length > 0 && !seesAll;
  const isChosen = { everyone: true, teams: isTeammate, managers: false }[row.phoneVisibility];
  return {
    user: toUser(row),
    aboutMe: row.aboutMe,
    phone: seesAll || (isChosen && !isWithheld) ? row.phone : '',
    lastSeenAt: isWithheld ? null : (row.lastSeenAt?.toISOString() ?? null),
  };
}
