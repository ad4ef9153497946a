export const accounts: string = `
-- The name and plan repeat the directory's, which a tenant's transaction cannot read.
create table workspaces (
  tenant_id bigint primary key,
  name text not null,
  plan text not null,
  group_types text[] not null default '{public,private,direct,managed}',
  time_zone text not null default 'UTC',
  several_sessions boolean not null default false,
  suspended boolean not null default false,
  logo_id bigint,
  colour text,
  icon_colour text,
  retention_days integer,
  expiry_due timestamptz
);
create index workspaces_expiry_due on workspaces (expiry_due) where expiry_due is not null;

create table users (
  tenant_id bigint not null,
  id bigint not null,
  email text not null,
  first_name text not null,
  last_name text not null default '',
  display_name text,
  password_hash text,
  password_issuer_id bigint,
  must_change_password boolean not null default false,
  role text not null check (role in ('member', 'manager', 'admin')),
  in_managing_group boolean not null default false,
  status text not null default 'active' check (status in ('active', 'suspended', 'deleted')),
  is_bot boolean not null default false,
  avatar_id bigint,
  about_me text not null default '',
  phone text not null default '',
  birth_date text,
  hides_admin_tag boolean not null default false,
  accepts_direct boolean not null default true,
  last_seen_at timestamptz,
  created_at timestamptz not null default now(),
  primary key (tenant_id, id)
);
-- To the planner, all indexes of a new table look alike, since all begin with the tenant. The
-- condition keeps it from finding a person by id in this one, as each foreign key check must.
create unique index users_email on users (tenant_id, email) where email is not null;
create unique index users_display_name on users (tenant_id, lower(display_name))
  where display_name is not null;

create table sessions (
  tenant_id bigint not null,
  id bigint not null,
  user_id bigint not null,
  device text not null check (device in ('mobile', 'desktop', 'program')),
  user_agent text not null default '',
  created_at timestamptz not null default now(),
  last_seen_at timestamptz not null default now(),
  primary key (tenant_id, id),
  foreign key (tenant_id, user_id) references users
);
create index on sessions (tenant_id, user_id) where user_id is not null;

-- Lets a device that was asleep when it was displaced learn why it is signed out.
create table displaced_sessions (
  tenant_id bigint not null,
  user_id bigint not null,
  device text not null,
  session_id bigint not null,
  primary key (tenant_id, user_id, device),
  foreign key (tenant_id, user_id) references users
);

call isolate('workspaces', 'users', 'sessions', 'displaced_sessions');

create function session_holders(tenant bigint, given json) returns json
language plpgsql set plan_cache_mode = force_generic_plan set enable_seqscan = off as $$
begin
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
end $$;
`;
