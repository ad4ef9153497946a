import { storedFunction } from '../platform/index.ts';

export const sessionHoldersFunction: string = storedFunction(
  'session_holders',
  `begin
    return (
      select json_agg(coalesce(
        (select json_build_object('role', u.role, 'inManagingGroup', u.in_managing_group,
           'mustChangePassword', u.must_change_password)
         from users u
         where (u.tenant_id, u.id, u.status) = (tenant, c.user_id, 'active')
           and u.id = (select s.user_id from sessions s where (s.tenant_id, s.id) = (tenant, c.id))),
        (select '"displaced"'::json from displaced_sessions d
         where (d.tenant_id, d.user_id, d.session_id) = (tenant, c.user_id, c.id) limit 1)
      ) order by c.place)
      from rows from (json_to_recordset(given) as ("userId" bigint, "sessionId" bigint))
        with ordinality as c (user_id, id, place));
  end`,
);
