import { notify, withdrawNotices, withdrawReadNotices } from '../../notifications/index.ts';
import { anyOf, phraseOf, type WriteTx } from '../../platform/index.ts';
import type { Roster } from '../../teams/index.ts';
import { managersAndCoaches } from './managers.ts';

const keyOf = (teamId: number): string => `requests:${teamId}`;

/** A team's requests share one notice, so twenty parents ring a coach's phone only once. */
export async function notifyOfRequest(tx: WriteTx, { id, name }: Roster): Promise<void> {
  await withdrawReadNotices(tx, keyOf(id));
  await notify(tx, {
    userIds: await managersAndCoaches(tx, [id]),
    key: keyOf(id),
    kind: 'request',
    title: phraseOf('team.requestsTitle', { name }),
    body: phraseOf('team.requestsBody'),
    url: `/settings/groups/${id}`,
  });
}

export function withdrawTeamNotice(tx: WriteTx, teamId: number): Promise<void> {
  return withdrawNotices(tx, [keyOf(teamId)]);
}

/** Call it once these requests are gone. A team's notice stays for as long as anyone waits. */
export async function withdrawRequestNotices(
  tx: WriteTx,
  gone: { id: number; userGroupId: number }[],
): Promise<void> {
  const teamIds = new Set(gone.map(({ userGroupId }) => userGroupId));
  const waiting = await tx.db
    .selectFrom('joinRequests')
    .select('userGroupId')
    .distinct()
    .where('userGroupId', '=', anyOf([...teamIds]))
    .execute();
  const settledIds = teamIds.difference(new Set(waiting.map(({ userGroupId }) => userGroupId)));
  // The release before gave each request a notice of its own.
  await withdrawNotices(tx, [
    ...[...settledIds].map(keyOf),
    ...gone.map(({ id }) => `request:${id}`),
  ]);
}
