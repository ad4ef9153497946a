import { type MultiGroup, notFound, planIncludes, type UserGroup } from '@rookery/protocol';
import { sql } from 'kysely';
import type { Tx } from '../platform/database/database.ts';
import { anyOf } from '../platform/database/tables.ts';
import { loadWorkspace } from '../workspace/load.ts';

const ofThisUserGroup = sql`(tenant_id, user_group_id) = (user_groups.tenant_id, user_groups.id)`;
const memberIds = sql<number[]>`array(
  select user_id from user_group_members where ${ofThisUserGroup} order by 1)`;
const barredIds = sql<number[]>`array(
  select barred_id from direct_limits where ${ofThisUserGroup} order by 1)`;
const parts = sql<number[]>`array(
  select user_group_id from multi_group_parts p
  where (p.tenant_id, p.group_id) = (groups.tenant_id, groups.id) order by 1)`;

const collator = new Intl.Collator('en', { numeric: true });

function byName<T extends { name: string }>(rows: T[]): T[] {
  return rows.sort((a, b) => collator.compare(a.name, b.name));
}

/** On a plan without them, user groups are kept but count for nothing. */
export async function hasUserGroups(tx: Tx): Promise<boolean> {
  return planIncludes((await loadWorkspace(tx)).plan, 'userGroups');
}

/** These user groups, or all. */
export async function loadUserGroups({ db }: Tx, ids?: number[]): Promise<UserGroup[]> {
  const all = db
    .selectFrom('userGroups')
    .select(['id', 'name', 'groupId', 'manages'])
    .select([memberIds.as('memberIds'), barredIds.as('barredIds')]);
  return byName(await (ids ? all.where('id', '=', anyOf(ids)) : all).execute());
}

export async function loadUserGroup(tx: Tx, id: number): Promise<UserGroup> {
  const [userGroup] = await loadUserGroups(tx, [id]);
  if (!userGroup) throw notFound('user group');
  return userGroup;
}

/** Refuses an id that names no user group, and returns their names. */
export async function requireUserGroups({ db }: Tx, ids: number[]): Promise<string[]> {
  const found = await db
    .selectFrom('userGroups')
    .select('name')
    .where('id', '=', anyOf(ids))
    .execute();
  if (found.length < new Set(ids).size) throw notFound('user group');
  return byName(found).map(({ name }) => name);
}

export async function loadMultiGroups({ db }: Tx): Promise<MultiGroup[]> {
  const rows = await db
    .selectFrom('groups')
    .select(['id', 'name', parts.as('userGroupIds')])
    .where('type', '=', 'managed')
    .where('state', '!=', 'deleted')
    .where('id', 'not in', db.selectFrom('userGroups').select('groupId'))
    .execute();
  return byName(rows);
}

export async function loadMultiGroup(tx: Tx, id: number): Promise<MultiGroup> {
  const multiGroup = (await loadMultiGroups(tx)).find((candidate) => candidate.id === id);
  if (!multiGroup) throw notFound('multi-group');
  return multiGroup;
}
