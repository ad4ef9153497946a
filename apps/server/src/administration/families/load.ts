import type { Child } from '@rookery/protocol';
import { type SelectQueryBuilder, sql } from 'kysely';
import { hasAddress, isInUse, minorSql } from '../../people/index.ts';
import { refusal, type Tables, type Tx } from '../../platform/index.ts';
import { hasTeams } from '../../teams/index.ts';

type People = SelectQueryBuilder<Tables, 'users', object>;

const links = sql`guardianships link where (link.tenant_id, child_id) = (users.tenant_id, users.id)`;
const guardianIds = sql<number[]>`array(select guardian_id from ${links} order by 1)`;
const invitedGuardianIds = sql<number[]>`array(select guardian_id from ${links} and exists (
  select from users u where (u.tenant_id, u.id) = (link.tenant_id, guardian_id) and not ${isInUse})
  order by 1)`;
const erasureAskerIds = sql<number[]>`array(
  select guardian_id from ${links} and erasure_asked_at is not null order by 1)`;
const userGroupIds = sql<number[]>`array(select user_group_id from user_group_members
  where (tenant_id, user_id) = (users.tenant_id, users.id) order by 1)`;

function minors({ db }: Tx): People {
  return db.selectFrom('users').where(sql.raw<boolean>(minorSql('users')));
}

async function childrenAmong(tx: Tx, people: People): Promise<Child[]> {
  const [rows, showsTeams] = await Promise.all([
    people
      .leftJoin('signInConsents', 'signInConsents.childId', 'users.id')
      .select(['id', 'firstName', 'lastName', 'birthDate', 'email', 'guardianId', 'givenAt'])
      .select([isInUse.as('hasSignedIn'), userGroupIds.as('userGroupIds')])
      .select([guardianIds.as('guardianIds'), invitedGuardianIds.as('invitedGuardianIds')])
      .select(erasureAskerIds.as('erasureAskerIds'))
      .orderBy('id')
      .execute(),
    hasTeams(tx),
  ]);
  return rows.map(({ guardianId, givenAt, ...row }) => ({
    ...row,
    email: hasAddress(row.email) ? row.email : null,
    userGroupIds: showsTeams ? row.userGroupIds : [],
    consent: guardianId && givenAt ? { guardianId, givenAt: givenAt.toISOString() } : null,
  }));
}

/** Lists one guardian's children, or every minor. */
export function loadChildren(tx: Tx, guardianId?: number): Promise<Child[]> {
  if (guardianId === undefined) return childrenAmong(tx, minors(tx));
  const own = tx.db
    .selectFrom('guardianships')
    .select('childId')
    .where('guardianId', '=', guardianId);
  return childrenAmong(tx, minors(tx).where('id', 'in', own));
}

/** Checks no rights. Any minor counts, whether or not they were added as a child. */
export async function loadChild(tx: Tx, id: number): Promise<Child> {
  const [child] = await childrenAmong(tx, minors(tx).where('id', '=', id));
  if (!child) throw refusal('family.childNotFound');
  return child;
}
