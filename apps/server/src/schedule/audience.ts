import { manages } from '@rookery/protocol';
import { sql } from 'kysely';
import { minorSql } from '../people/index.ts';
import { type Audience, anyOf, everyone, mapInSlices, type Tx } from '../platform/index.ts';
import { type Invitation, invitesEveryone, isInvited, type Viewer } from './access.ts';

const guardianIds = sql.raw<number[] | null>(`case when ${minorSql('users')} then array(
  select guardian_id from guardianships
  where (tenant_id, child_id) = (users.tenant_id, users.id)) end`);

export interface Participant extends Pick<Viewer, 'userId' | 'manages' | 'userGroupIds'> {
  guardianIds: number[];
  firstName: string;
  lastName: string;
  isActive: boolean;
}

/**
 * Loads the people who are invited to any of these events, their makers, the managers, and
 * `alsoIds`.
 */
export async function loadParticipants(
  { db }: Tx,
  events: Invitation[],
  alsoIds: number[] = [],
): Promise<Participant[]> {
  const userGroupIds = [...new Set(events.flatMap((event) => event.userGroupIds))];
  const named = [...alsoIds, ...events.flatMap((event) => event.createdBy ?? [])];
  const rosters = db.selectFrom('userGroupMembers').select('userId');
  const rows = await db
    .selectFrom('users')
    .select(['id', 'firstName', 'lastName', 'status', 'role', 'inManagingGroup', 'isBot'])
    .select((eb) =>
      sql<number[]>`array${eb
        .selectFrom('userGroupMembers')
        .select('userGroupId')
        .whereRef('userId', '=', 'users.id')}`.as('userGroupIds'),
    )
    .select(guardianIds.as('guardianIds'))
    .where('status', '!=', 'deleted')
    .$if(!events.some(invitesEveryone), (query) =>
      query.where((eb) =>
        eb.or([
          eb('role', '!=', 'member'),
          eb('inManagingGroup', '=', true),
          eb('id', '=', anyOf(named)),
          eb('id', 'in', rosters.where('userGroupId', '=', anyOf(userGroupIds))),
        ]),
      ),
    )
    .execute();
  return mapInSlices(rows, (row) => ({
    userId: row.id,
    manages: manages(row),
    userGroupIds: row.userGroupIds,
    guardianIds: row.guardianIds ?? [],
    firstName: row.firstName,
    lastName: row.lastName,
    isActive: row.status === 'active' && !row.isBot,
  }));
}

/** Returns the people who are asked for an answer and reminded. */
export function inviteesOf(people: Participant[], event: Invitation): number[] {
  return people
    .filter((person) => person.isActive && isInvited(person, event))
    .map((person) => person.userId);
}

/** Returns who may learn that one of these events has changed. */
export function audienceAmong(people: Participant[], events: Invitation[]): Audience {
  if (events.some((event) => !event.isPrivate)) return everyone;
  const sees = (person: Participant): boolean =>
    person.manages ||
    events.some((event) => event.createdBy === person.userId || isInvited(person, event));
  const userIds = people.filter(sees).flatMap((person) => [person.userId, ...person.guardianIds]);
  return { userIds: [...new Set(userIds)] };
}
