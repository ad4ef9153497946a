import { storedFunction } from '../../platform/index.ts';

/** Each "limit 1" makes its subquery one probe of a key, whatever the statistics suggest. */
export const membershipsFunction: string = storedFunction(
  'memberships_of',
  `begin
    return (
      select coalesce(json_agg(membership), '[]') from (
        select p.*, g.*, m.*, u.*
        from json_to_recordset(given) as p ("groupId" bigint, "userId" bigint),
        lateral (select visible_from as "visibleFrom" from group_members
          where (tenant_id, group_id, user_id) = (tenant, p."groupId", p."userId") limit 1) m,
        lateral (select type, owner_id as "ownerId", read_only as "readOnly", is_default as "isDefault",
            coalesce(coach_ids, '{}') as "coachIds"
          from groups where (tenant_id, id, state) = (tenant, p."groupId", 'shown') limit 1) g,
        lateral (select role, in_managing_group as "inManagingGroup" from users
          where (tenant_id, id, status) = (tenant, p."userId", 'active') limit 1) u
      ) membership);
  end`,
);
