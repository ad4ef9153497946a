import { type Me, manages, type User } from '@rookery/protocol';
import { type Selectable, sql } from 'kysely';
import { uploadUrl } from '../files/index.ts';
import { anyOf, refusal, type Tables, type Tx } from '../platform/index.ts';
import { hasAddress } from './families/children.ts';

/** Matches users whose way in nobody else knows, as others would a link or a temporary password. */
export const hasOwnPassword = sql<boolean>`(password_hash is not null and not must_change_password)`;
/** Matches accounts that their owners have used. */
export const isInUse = sql<boolean>`(last_seen_at is not null or ${hasOwnPassword})`;
/** Matches people who could be listening, which leaves out bots and dormant accounts. */
export const isActivePerson = sql<boolean>`(status = 'active' and not is_bot and ${isInUse})`;

export const userColumns = [
  'id',
  'firstName',
  'lastName',
  'displayName',
  'avatarId',
  'role',
  'hidesAdminTag',
  'status',
  'isBot',
  'acceptsDirect',
  'email',
  'childIds',
] as const;
type UserRow = Pick<Selectable<Tables['users']>, (typeof userColumns)[number]>;

export function fullName({ firstName, lastName }: Pick<UserRow, 'firstName' | 'lastName'>): string {
  return `${firstName} ${lastName}`.trim();
}

export function toUser(row: UserRow): User {
  return {
    id: row.id,
    name: fullName(row),
    displayName: row.displayName,
    avatarUrl: row.avatarId === null ? null : `${uploadUrl(row.avatarId)}/thumbnail`,
    role: row.role === 'admin' && row.hidesAdminTag ? 'member' : row.role,
    status: row.status,
    isBot: row.isBot,
    acceptsDirect: row.acceptsDirect,
    ...(!hasAddress(row.email) && { hasNoSignIn: true }),
    ...(row.childIds && { childIds: row.childIds }),
  };
}

/** These people, or everyone. */
export async function loadUsers({ db }: Tx, ids?: number[]): Promise<User[]> {
  const all = db.selectFrom('users').select(userColumns).orderBy('id');
  const rows = await (ids ? all.where('id', '=', anyOf(ids)) : all).execute();
  return rows.map(toUser);
}

/** These people as each sees themselves. */
export async function loadSelves({ db }: Tx, ids: number[]): Promise<Me[]> {
  const rows = await db
    .selectFrom('users')
    .select([...userColumns, 'mustChangePassword', 'inManagingGroup', 'isWelfareOfficer'])
    .where('id', '=', anyOf(ids))
    .execute();
  return rows.map((row) => ({
    ...toUser(row),
    role: row.role,
    email: row.email,
    firstName: row.firstName,
    lastName: row.lastName,
    mustChangePassword: row.mustChangePassword,
    manages: manages(row),
    isWelfareOfficer: row.isWelfareOfficer || undefined,
  }));
}

export async function loadMe(tx: Tx, userId: number): Promise<Me> {
  const [me] = await loadSelves(tx, [userId]);
  if (!me) throw refusal('person.notFound');
  return me;
}
