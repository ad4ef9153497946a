import type { Role, Team } from '@rookery/protocol';
import type { Club } from './club.ts';
import type { Person } from './person.ts';

export async function teamNamed({ admin }: Club, name: string): Promise<Team> {
  const { userGroups } = await admin.api('GET /api/user-groups');
  const found = userGroups.find((userGroup) => userGroup.name === name);
  if (!found) throw new Error(`There is no user group named ${name}`);
  return found;
}

/** The admin makes these people the whole of a user group. */
export async function roster(club: Club, name: string, ...people: Person[]): Promise<Team> {
  const params = { id: (await teamNamed(club, name)).id };
  const body = { userIds: people.map(({ id }) => id) };
  return (await club.admin.api('PUT /api/user-groups/:id/members', { params, body })).userGroup;
}

export async function letManage({ admin }: Club, ...userGroups: Team[]): Promise<void> {
  const body = { userGroupIds: userGroups.map(({ id }) => id) };
  await admin.api('PUT /api/managing-user-groups', { body });
}

export async function giveRole({ admin }: Club, { id }: { id: number }, role: Role): Promise<void> {
  await admin.api('PATCH /api/users/:id', { params: { id }, body: { role } });
}

export async function conversationNames(person: Person): Promise<string[]> {
  return (await person.api('GET /api/sync')).groups.map(({ name }) => name).sort();
}
