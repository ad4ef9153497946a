import { sql } from 'kysely';

/** This SQL gives the level that a row `gm` of group_members has chosen. */
export const levelOfMember = sql`coalesce((
  select level from notification_levels l
  where (l.tenant_id, l.user_id, l.group_id) = (gm.tenant_id, gm.user_id, gm.group_id)
    and (until is null or until > now())), 'all')`;
