import { type JointConversation, planIncludes, type Team } from '@rookery/protocol';
import { sql } from 'kysely';
import { anyOf, refusal, type Tx } from '../platform/index.ts';
import { loadWorkspace } from '../workspace/index.ts';

const ofThisTeam = sql`(tenant_id, user_group_id) = (user_groups.tenant_id, user_groups.id)`;
const memberIds = sql<number[]>`array(
  select user_id from user_group_members where ${ofThisTeam} order by 1)`;
const coachIds = sql<number[]>`array(
  select user_id from user_group_members where ${ofThisTeam} and is_coach order by 1)`;
const sharesHistory = sql<boolean>`(
  select shares_history from groups g
  where (g.tenant_id, g.id) = (user_groups.tenant_id, user_groups.group_id))`;
const barredIds = sql<number[]>`array(
  select barred_id from direct_limits where ${ofThisTeam} order by 1)`;
const parts = sql<number[]>`array(
  select user_group_id from multi_group_parts p
  where (p.tenant_id, p.group_id) = (groups.tenant_id, groups.id) order by 1)`;

const collator = new Intl.Collator('en', { numeric: true });

function byName<T extends { name: string }>(rows: T[]): T[] {
  return rows.sort((a, b) => collator.compare(a.name, b.name));
}

/** On a plan without them, teams are kept but count for nothing. */
export async function hasTeams(tx: Tx): Promise<boolean> {
  return planIncludes((await loadWorkspace(tx)).plan, 'userGroups');
}

/** Loads these teams, or all of them if no ids are given. */
export async function loadTeams({ db }: Tx, ids?: number[]): Promise<Team[]> {
  const all = db
    .selectFrom('userGroups')
    .select(['id', 'name', 'groupId', 'manages', sharesHistory.as('sharesHistory')])
    .select([memberIds.as('memberIds'), coachIds.as('coachIds'), barredIds.as('barredIds')]);
  return byName(await (ids ? all.where('id', '=', anyOf(ids)) : all).execute());
}

export async function loadTeam(tx: Tx, id: number): Promise<Team> {
  const [team] = await loadTeams(tx, [id]);
  if (!team) throw refusal('team.notFound');
  return team;
}

/** Refuses an id that names no team, and returns their names. */
export async function requireTeams({ db }: Tx, ids: number[]): Promise<string[]> {
  const found = await db
    .selectFrom('userGroups')
    .select('name')
    .where('id', '=', anyOf(ids))
    .execute();
  if (found.length < new Set(ids).size) throw refusal('team.notFound');
  return byName(found).map(({ name }) => name);
}

export async function loadJointConversations({ db }: Tx): Promise<JointConversation[]> {
  const rows = await db
    .selectFrom('groups')
    .select(['id', 'name', parts.as('userGroupIds')])
    .where('type', '=', 'managed')
    .where('state', '!=', 'deleted')
    .where('id', 'not in', db.selectFrom('userGroups').select('groupId'))
    .execute();
  return byName(rows);
}

export async function loadJointConversation(tx: Tx, id: number): Promise<JointConversation> {
  const jointConversation = (await loadJointConversations(tx)).find(
    (candidate) => candidate.id === id,
  );
  if (!jointConversation) throw refusal('jointConversation.notFound');
  return jointConversation;
}
