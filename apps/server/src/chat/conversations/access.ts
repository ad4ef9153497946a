import { ApiError, type ConversationType, notFound, type Role } from '@rookery/protocol';
import type { SelectQueryBuilder } from 'kysely';
import { type Tx, anyOf, type Tables, forbidden, type Rooms } from '../../platform/index.ts';
import { manages } from '@rookery/protocol';

/** One person's standing in one conversation. */
export interface Membership {
  groupId: number;
  userId: number;
  type: ConversationType;
  ownerId: number | null;
  readOnly: boolean;
  isDefault: boolean;
  visibleFrom: number;
  role: Role;
  inManagingGroup: boolean;
}

/** Who is in which conversation now. Every question of who may see what starts here, or at `memberships_of`. */
export function memberships({
  db,
}: Tx): SelectQueryBuilder<Tables, 'groupMembers' | 'groups', object> {
  return db
    .selectFrom('groupMembers')
    .innerJoin('groups', 'groups.id', 'groupMembers.groupId')
    .where('groups.state', '=', 'shown');
}

declare module '../../platform/database/calls.ts' {
  interface Procedures {
    memberships_of(pairs: { userId: number; groupId: number }[]): Membership[];
  }
}

/** The membership of each of these pairs that has one, if the person is active. */
export function loadMemberships(
  tx: Tx,
  wanted: { userId: number; groupId: number }[],
): Promise<Membership[]> {
  return tx.call(
    'memberships_of',
    wanted.map(({ userId, groupId }) => ({ userId, groupId })),
  );
}

export async function membershipOf(tx: Tx, userId: number, groupId: number): Promise<Membership> {
  const [membership] = await loadMemberships(tx, [{ userId, groupId }]);
  if (!membership) throw notFound('conversation');
  return membership;
}

/** The rooms of each of these people. A conversation's id is its room. */
export async function roomsOf(tx: Tx, userIds: number[]): Promise<(userId: number) => Rooms> {
  const rows = await memberships(tx)
    .select(['userId', 'groupId', 'visibleFrom'])
    .where('userId', '=', anyOf(userIds))
    .execute();
  const byUser = Map.groupBy(rows, (row) => row.userId);
  return (userId) => new Map(byUser.get(userId)?.map((row) => [row.groupId, row.visibleFrom]));
}

/** Why this member cannot post, if they cannot. */
export function postingRefusal({ readOnly, type, role }: Membership): ApiError | undefined {
  if (!readOnly || (type === 'public' && role === 'admin')) return undefined;
  const why =
    type === 'public' ? 'Only admins post in this channel.' : 'This conversation has ended.';
  return new ApiError('READ_ONLY', why);
}

export function moderates({ userId, ownerId, role }: Membership): boolean {
  return userId === ownerId || role === 'admin';
}

export function mayMentionEveryone(membership: Membership): boolean {
  return membership.userId === membership.ownerId || manages(membership);
}

/** A channel is run by the admins, and a private group by its owner and any admin who is in it. */
export function requireRunning(membership: Membership): void {
  if (membership.type === 'direct') throw forbidden('A direct conversation cannot be changed.');
  if (membership.type === 'managed') throw forbidden('This conversation follows a user group.');
  if (moderates(membership)) return;
  throw forbidden(`Only ${membership.type === 'public' ? 'admins' : 'the owner'} can do this.`);
}
