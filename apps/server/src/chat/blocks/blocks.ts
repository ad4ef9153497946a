import type { ConversationType } from '@rookery/protocol';
import { sql } from 'kysely';
import { fullName, guardianIdsOf, inForceSql } from '../../people/index.ts';
import { anyOf, refusal, storedFunction, type Tx } from '../../platform/index.ts';
import type { Author } from '../messages/post.ts';

declare module '../../platform/database/tables.ts' {
  interface Tables {
    blocks: TenantRow & { blockedId: number; blockerId: number };
  }
}

declare module '../../platform/database/calls.ts' {
  interface Procedures {
    /** The members of each author's conversation who have blocked that author. */
    blockers_present(
      authors: Author[],
    ): (Author & { blockerId: number; name: string; isDirect: boolean })[];
  }
}

/** A minor's block has no hold on someone who has since become their guardian. */
const APPLIES = `not exists (select from guardianships link
  where (link.tenant_id, link.child_id, link.guardian_id)
    = (blocks.tenant_id, blocks.blocker_id, blocks.blocked_id) and ${inForceSql('link')})`;

export const blockersFunction: string = storedFunction(
  'blockers_present',
  `begin
    return (
      select coalesce(json_agg(json_build_object('groupId', a."groupId", 'userId', a."userId",
        'blockerId', b.blocker_id, 'name', u.name, 'isDirect', g.type = 'direct')), '[]')
      from json_to_recordset(given) as a ("groupId" bigint, "userId" bigint),
      lateral (select blocker_id from blocks
        where (tenant_id, blocked_id) = (tenant, a."userId") and ${APPLIES} offset 0) b,
      lateral (select from group_members
        where (tenant_id, group_id, user_id) = (tenant, a."groupId", b.blocker_id) limit 1) m,
      lateral (select type from groups where (tenant_id, id) = (tenant, a."groupId") limit 1) g,
      lateral (select btrim(first_name || ' ' || last_name) as name from users
        where (tenant_id, id) = (tenant, b.blocker_id) limit 1) u);
  end`,
);

/**
 * For `send_plain`: holds when a block could bear on a batch, because an author writes directly to
 * someone who has blocked them, or such a person is mentioned. Both arguments are JSON arrays in SQL.
 */
export function meetsBlockSql(authors: string, mentioned: string): string {
  return `exists (
    select from json_to_recordset(app.blockers_present(tenant, ${authors}))
      as b ("blockerId" bigint, "isDirect" boolean)
    where "isDirect"
      or "blockerId" in (select "userId" from json_to_recordset(${mentioned}) as p ("userId" bigint)))`;
}

/**
 * Refuses to add someone to a conversation of a person whom they have blocked. A guardian can always
 * be added where their child is, so that a block hides nothing from them.
 */
export async function requireNotBlocked(
  tx: Tx,
  actorId: number,
  type: ConversationType,
  { memberIds, addedIds }: { memberIds: number[]; addedIds: number[] },
): Promise<void> {
  const blockers = await tx.db
    .selectFrom('blocks')
    .innerJoin('users', 'users.id', 'blockerId')
    .select(['id', 'firstName', 'lastName'])
    .where('blockedId', '=', actorId)
    .where('blockerId', '=', anyOf(addedIds))
    .where(sql.raw<boolean>(APPLIES))
    .execute();
  if (blockers.length === 0) return;
  const guardianIds = type === 'direct' ? [] : await guardianIdsOf(tx, [...memberIds, ...addedIds]);
  const blocker = blockers.find(({ id }) => !guardianIds.includes(id) && !memberIds.includes(id));
  if (!blocker) return;
  const name = fullName(blocker);
  throw type === 'direct'
    ? refusal('conversation.directDeclined', { name })
    : refusal('conversation.cannotAdd', { name });
}
