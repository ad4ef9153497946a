import { type Account, type AccountFilter, manages } from '@rookery/protocol';
import { type Expression, type RawBuilder, type SelectQueryBuilder, sql } from 'kysely';
import {
  hasAddress,
  hasAddressSql,
  isInUse,
  minorSql,
  toUser,
  userColumns,
} from '../../people/index.ts';
import { anyOf, refusal, type Tables, type Tx } from '../../platform/index.ts';
import { hasTeams } from '../../teams/index.ts';

type People = SelectQueryBuilder<Tables, 'users', object>;

const ofThisUser = sql`(tenant_id, user_id) = (users.tenant_id, users.id)`;
const userGroupIds = sql<number[]>`array(
  select user_group_id from user_group_members where ${ofThisUser} order by 1)`;
const linkExpiresAt = sql<Date | null>`(
  select max(expires_at) from account_links
  where ${ofThisUser} and issuer_id is not null and expires_at > now())`;
const hasSignIn = sql.raw<boolean>(hasAddressSql('users'));
const stage = sql<Account['stage']>`case
  when status = 'suspended' then 'suspended'
  when not ${isInUse} and ${hasSignIn} then 'new'
  else 'active' end`;
const isMinor = sql.raw<boolean>(minorSql('users'));
const guardianIds = sql<number[] | null>`case when ${isMinor} then array(
  select guardian_id from guardianships
  where (tenant_id, child_id) = (users.tenant_id, users.id) order by 1) end`;

/** In lower case and without accents. */
function folded(text: Expression<string> | string): RawBuilder<string> {
  return sql`lower(regexp_replace(normalize(${text}, nfkd), '[\\u0300-\\u036f]', '', 'g'))`;
}

function matching({ db }: Tx, filter: AccountFilter): People {
  let people = db.selectFrom('users').where('status', '!=', 'deleted').where('isBot', '=', false);
  if (filter.role) people = people.where('role', '=', filter.role);
  if (filter.stage) people = people.where(stage, '=', filter.stage);
  if (filter.userGroupId) {
    const roster = db.selectFrom('userGroupMembers').where('userGroupId', '=', filter.userGroupId);
    people = people.where('id', 'in', roster.select('userId'));
  }
  if (filter.family === 'children') people = people.where(isMinor);
  if (filter.family === 'guardians') people = people.where('childIds', 'is not', null);
  const address = sql`case when ${hasSignIn} then email end`;
  const searched = folded(
    sql`concat_ws(' ', first_name, last_name, display_name, ${address}, phone)`,
  );
  for (const word of filter.q?.match(/\S+/g)?.slice(0, 8) ?? []) {
    people = people.where(sql<boolean>`strpos(${searched}, ${folded(word)}) > 0`);
  }
  return people;
}

async function accountsOf(tx: Tx, people: People): Promise<Account[]> {
  const [rows, showsTeams] = await Promise.all([
    people
      .select([...userColumns, 'phone', 'birthDate', 'inManagingGroup', 'lastSeenAt'])
      .select([stage.as('stage'), userGroupIds.as('userGroupIds'), linkExpiresAt.as('linkEnd')])
      .select(guardianIds.as('guardianIds'))
      .orderBy(folded(sql`ltrim(last_name || ' ' || first_name)`))
      .orderBy('id')
      .execute(),
    hasTeams(tx),
  ]);
  return rows.map((row) => ({
    ...toUser(row),
    role: row.role,
    email: hasAddress(row.email) ? row.email : '',
    ...(row.guardianIds && { guardianIds: row.guardianIds }),
    firstName: row.firstName,
    lastName: row.lastName,
    phone: row.phone,
    birthDate: row.birthDate,
    stage: row.stage,
    manages: manages(row),
    userGroupIds: showsTeams ? row.userGroupIds : [],
    linkExpiresAt: row.linkEnd?.toISOString() ?? null,
    lastSeenAt: row.lastSeenAt?.toISOString() ?? null,
  }));
}

export function loadAccounts(tx: Tx, filter: AccountFilter): Promise<Account[]> {
  return accountsOf(tx, matching(tx, filter));
}

export function loadAccountsById(tx: Tx, ids: number[]): Promise<Account[]> {
  return accountsOf(tx, matching(tx, {}).where('id', '=', anyOf(ids)));
}

export async function loadAccountPage(
  tx: Tx,
  { offset, limit, ...filter }: AccountFilter & { offset: number; limit: number },
): Promise<{ users: Account[]; total: number }> {
  const people = matching(tx, filter);
  const [users, { total }] = await Promise.all([
    accountsOf(tx, people.offset(offset).limit(limit)),
    people.select((eb) => eb.fn.countAll<number>().as('total')).executeTakeFirstOrThrow(),
  ]);
  return { users, total };
}

export async function loadAccount(tx: Tx, id: number): Promise<Account> {
  const [account] = await accountsOf(tx, matching(tx, {}).where('id', '=', id));
  if (!account) throw refusal('person.notFound');
  return account;
}
