import { type Joiners, limits, type ReplyOf } from '@rookery/protocol';
import type { Insertable, Selectable } from 'kysely';
import { createUsers, fullName, loadUsers } from '../../people/index.ts';
import {
  type Actor,
  anyOf,
  byId,
  deedOf,
  json,
  refusal,
  type SignedIn,
  type Tables,
  type Tx,
  type WriteTx,
} from '../../platform/index.ts';
import { changeRoster, coachedTeamIds, type Roster, teamRunBy } from '../../teams/index.ts';
import { audit, mailIsSetUp, requireRoomForPeople } from '../../workspace/index.ts';
import { admitFamily } from '../families/admit.ts';
import { mailApproval } from './mails.ts';
import { admissionsChanged } from './managers.ts';
import { notifyOfRequest, withdrawRequestNotices } from './request-notices.ts';

type Request = Selectable<Tables['joinRequests']>;
type Applicant = Omit<Insertable<Tables['joinRequests']>, 'id' | 'userGroupId' | 'family'> & {
  family?: Joiners;
};

/** Asking again is refused, so that nobody can swap the password of a request that waits. */
export async function askToJoin(tx: WriteTx, roster: Roster, applicant: Applicant): Promise<void> {
  const waiting = await tx.db
    .selectFrom('joinRequests')
    .select(['email', 'userGroupId', 'firstName', 'lastName'])
    .execute();
  const own = waiting.filter(({ email }) => email === applicant.email);
  if (own.some(({ userGroupId }) => userGroupId === roster.id)) {
    throw refusal('joinRequest.alreadyWaiting');
  }
  if (!applicant.userId && own.some((other) => fullName(other) !== fullName(applicant))) {
    throw refusal('joinRequest.emailUnderOtherName');
  }
  if (waiting.length >= limits.joinRequests) {
    throw refusal('joinRequest.tooMany', { max: limits.joinRequests });
  }
  const id = tx.nextId();
  await tx.db
    .insertInto('joinRequests')
    .values({ ...applicant, id, userGroupId: roster.id, family: json(applicant.family ?? null) })
    .execute();
  await notifyOfRequest(tx, roster);
}

export async function loadJoinRequests(
  tx: Tx,
  actor: Actor,
): Promise<ReplyOf<'GET /api/join-requests'>> {
  const teamIds = await coachedTeamIds(tx, actor.userId);
  if (!actor.manages && teamIds.length === 0) throw refusal('team.coachesOnly');
  const all = tx.db.selectFrom('joinRequests').selectAll().orderBy('id');
  const rows = await (actor.manages
    ? all
    : all.where('userGroupId', '=', anyOf(teamIds))
  ).execute();
  const known = byId(
    await loadUsers(
      tx,
      rows.flatMap(({ family }) => family?.childIds ?? []),
    ),
  );
  const joinRequests = rows.map(({ id, userGroupId, userId, email, family, ...row }) => ({
    ...{ id, userGroupId, userId, email },
    name: fullName(row),
    family: family
      ? {
          childNames: [
            ...family.childIds.flatMap((childId) => known.get(childId)?.name ?? []),
            ...family.children.map(fullName),
          ],
          joinsToo: family.joinsToo,
        }
      : undefined,
    createdAt: row.createdAt.toISOString(),
  }));
  return { joinRequests };
}

/** Removes those of these requests that still wait, and returns them by team. */
async function takeRequests(
  tx: WriteTx,
  actor: Actor,
  ids: number[],
): Promise<[Roster, Request[]][]> {
  const requests = await tx.db
    .deleteFrom('joinRequests')
    .where('id', '=', anyOf(ids))
    .returningAll()
    .execute();
  if (requests.length === 0) throw refusal('joinRequest.notFound');
  requests.sort((a, b) => a.id - b.id);
  const byTeam: [Roster, Request[]][] = [];
  for (const [teamId, ofTeam] of Map.groupBy(requests, ({ userGroupId }) => userGroupId)) {
    byTeam.push([await teamRunBy(tx, actor, teamId), ofTeam]);
  }
  await withdrawRequestNotices(tx, requests);
  await admissionsChanged(tx);
  return byTeam;
}

/** The same stranger may have asked to join two teams, and been let into the other. */
async function accountFor(tx: WriteTx, call: SignedIn, request: Request): Promise<number> {
  const { email, firstName, lastName, passwordHash } = request;
  const user = await tx.db
    .selectFrom('users')
    .select('id')
    .where('email', '=', email)
    .executeTakeFirst();
  if (user) return user.id;
  await requireRoomForPeople(tx, call.platform.config, 1);
  const id = tx.nextId();
  await createUsers(tx, [
    { id, email, firstName, lastName, passwordHash, role: 'member', emailSetterId: id },
  ]);
  if (mailIsSetUp(call.platform.config)) tx.enqueue(mailApproval, { userId: id });
  return id;
}

/**
 * Each team's conversation gets one line for all of them. A request that another coach has just
 * decided is passed over. Returns how many were approved.
 */
export async function approveRequests(tx: WriteTx, call: SignedIn, ids: number[]): Promise<number> {
  const byTeam = await takeRequests(tx, call.actor, ids);
  for (const [roster, requests] of byTeam) {
    if (roster.manages) throw refusal('joinLink.teamManages', { name: roster.name });
    const addIds: number[] = [];
    for (const request of requests) {
      const userId = request.userId ?? (await accountFor(tx, call, request));
      await audit(tx, call.actor.userId, deedOf('joinRequest.approved', { person: { userId } }));
      const approval = { userId, approverId: call.actor.userId };
      addIds.push(...(await admitFamily(tx, call.platform.config, approval, request.family)));
    }
    await changeRoster(tx, call.actor, roster, { addIds });
  }
  return byTeam.flatMap(([, requests]) => requests).length;
}

export async function declineRequest(tx: WriteTx, actor: Actor, id: number): Promise<void> {
  for (const [{ name }] of await takeRequests(tx, actor, [id])) {
    await audit(tx, actor.userId, deedOf('joinRequest.declined', { name }));
  }
}

export async function eraseRequests(tx: WriteTx, userId: number, email: string): Promise<void> {
  const erased = await tx.db
    .deleteFrom('joinRequests')
    .where((eb) => eb('userId', '=', userId).or('email', '=', email))
    .returning(['id', 'userGroupId'])
    .execute();
  await withdrawRequestNotices(tx, erased);
}
