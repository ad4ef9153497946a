import { type Joiners, limits, type ReplyOf } from '@rookery/protocol';
import type { Insertable, Selectable } from 'kysely';
import { notify, withdrawNotices } from '../../notifications/index.ts';
import { createUsers, fullName, loadUsers } from '../../people/index.ts';
import {
  type Actor,
  anyOf,
  byId,
  deedOf,
  json,
  phraseOf,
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
import { admissionsChanged, managersAndCoaches } from './managers.ts';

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
  await notify(tx, {
    userIds: await managersAndCoaches(tx, [roster.id]),
    key: `request:${id}`,
    kind: 'request',
    title: applicant.userId
      ? phraseOf('joinRequest.memberTitle', {
          person: { userId: applicant.userId },
          name: roster.name,
        })
      : phraseOf('joinRequest.strangerTitle', { name: roster.name }),
    body: phraseOf('joinRequest.noticeBody'),
    url: '/settings/groups',
  });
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

async function takeRequest(tx: WriteTx, actor: Actor, id: number): Promise<[Request, Roster]> {
  const request = await tx.db
    .deleteFrom('joinRequests')
    .where('id', '=', id)
    .returningAll()
    .executeTakeFirstOrThrow(() => refusal('joinRequest.notFound'));
  await withdrawNotices(tx, [`request:${id}`]);
  await admissionsChanged(tx);
  return [request, await teamRunBy(tx, actor, request.userGroupId)];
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

export async function approveRequest(tx: WriteTx, call: SignedIn, id: number): Promise<void> {
  const [request, roster] = await takeRequest(tx, call.actor, id);
  if (roster.manages) throw refusal('joinLink.teamManages', { name: roster.name });
  const userId = request.userId ?? (await accountFor(tx, call, request));
  await audit(tx, call.actor.userId, deedOf('joinRequest.approved', { person: { userId } }));
  const approval = { userId, approverId: call.actor.userId };
  const addIds = await admitFamily(tx, call.platform.config, approval, request.family);
  await changeRoster(tx, call.actor, roster, { addIds });
}

export async function declineRequest(tx: WriteTx, actor: Actor, id: number): Promise<void> {
  const [, { name }] = await takeRequest(tx, actor, id);
  await audit(tx, actor.userId, deedOf('joinRequest.declined', { name }));
}

export async function eraseRequests(tx: WriteTx, userId: number, email: string): Promise<void> {
  const erased = await tx.db
    .deleteFrom('joinRequests')
    .where((eb) => eb('userId', '=', userId).or('email', '=', email))
    .returning('id')
    .execute();
  await withdrawNotices(
    tx,
    erased.map(({ id }) => `request:${id}`),
  );
}
