import {
  type ApiError,
  type ConversationType,
  manages,
  mayPost,
  mayRun,
  type Role,
} from '@rookery/protocol';
import type { SelectQueryBuilder } from 'kysely';
import { anyOf, type Rooms, refusal, type Tables, type Tx } from '../../platform/index.ts';

/** A person in a conversation, with what the protocol's rights need to know of both. */
export interface Membership {
  groupId: number;
  userId: number;
  type: ConversationType;
  ownerId: number | null;
  coachIds: number[];
  readOnly: boolean;
  isDefault: boolean;
  visibleFrom: number;
  role: Role;
  /** The same as `userId`. */
  id: number;
  manages: boolean;
}

/** Who is in which conversation now. */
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
    memberships_of(
      pairs: { userId: number; groupId: number }[],
    ): (Omit<Membership, 'id' | 'manages'> & { inManagingGroup: boolean })[];
  }
}

/** The membership of each of these pairs that has one, if the person is active. */
export async function loadMemberships(
  tx: Tx,
  wanted: { userId: number; groupId: number }[],
): Promise<Membership[]> {
  const rows = await tx.call(
    'memberships_of',
    wanted.map(({ userId, groupId }) => ({ userId, groupId })),
  );
  return rows.map((row) => ({ ...row, id: row.userId, manages: manages(row) }));
}

export async function membershipOf(tx: Tx, userId: number, groupId: number): Promise<Membership> {
  const [membership] = await loadMemberships(tx, [{ userId, groupId }]);
  if (!membership) throw refusal('conversation.notFound');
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

/** Returns the reason why this member cannot post, or nothing if they can. */
export function postingRefusal(me: Membership): ApiError | undefined {
  if (mayPost(me, me)) return undefined;
  return me.type === 'public' ? refusal('channel.readOnly') : refusal('conversation.ended');
}

export function requireMayRun(membership: Membership): void {
  if (mayRun(membership, membership)) return;
  if (membership.type === 'direct') throw refusal('conversation.directIsFixed');
  if (membership.type === 'managed') throw refusal('conversation.followsTeam');
  throw membership.type === 'public'
    ? refusal('channel.adminsOnly')
    : refusal('conversation.ownerOnly');
}
