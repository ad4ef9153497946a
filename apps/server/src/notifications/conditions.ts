import { sql } from 'kysely';

// Pieces of SQL about a row `gm` of group_members and a row `m` of messages.

export const levelOfMember = sql`coalesce((
  select level from notification_levels l
  where (l.tenant_id, l.user_id, l.group_id) = (gm.tenant_id, gm.user_id, gm.group_id)
    and (until is null or until > now())), 'all')`;

/** As the protocol's `countsAsUnread`. Joining sets the read position, so all of these are visible. */
export const unreadByMember = sql`(m.tenant_id, m.group_id) = (gm.tenant_id, gm.group_id)
  and m.id > gm.last_read_id and m.user_id <> gm.user_id and m.content is not null
  and (not m.system or m.card is not null)`;

/** The first half lets the planner use the index of messages that mention anyone. */
export const mentionsMember = sql`(m.mention_ids is not null or m.mentions_everyone)
  and (m.mentions_everyone or gm.user_id = any(m.mention_ids))`;
