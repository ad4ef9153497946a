export const platform: string = `
do $$ begin
  create role rookery_tenant nologin;
exception when duplicate_object or unique_violation then null;
end $$;
do $$ begin
  set local role rookery_tenant;
  set local role none;
exception when insufficient_privilege then
  grant rookery_tenant to current_user;
end $$;

-- On a connection that has been used before, an unset setting reads as '' and not as null.
create function current_tenant() returns bigint language sql stable parallel safe
  return nullif(current_setting('rookery.tenant_id', true), '')::bigint;

-- Makes a table a tenant's. The tenant role can reach no table that has not been through this.
create procedure isolate(variadic tables regclass[]) language plpgsql as $$
declare name regclass;
begin
  foreach name in array tables loop
    execute format('alter table %s alter tenant_id set default current_tenant()', name);
    execute format('alter table %s enable row level security', name);
    execute format('create policy tenant on %s using (tenant_id = current_tenant())', name);
    execute format('grant select, insert, update, delete on %s to rookery_tenant', name);
  end loop;
end $$;

-- The queue installs itself here. Left to make the schema too, it fails when nodes start at once.
create schema pgboss;

create sequence tenant_ids;
create table tenants (
  id bigint primary key,
  slug text not null unique,
  name text not null,
  plan text not null check (plan in ('chat', 'brand', 'team')),
  status text not null default 'active' check (status in ('active', 'suspended')),
  custom_domain text unique,
  created_at timestamptz not null default now()
);

-- Which Postgres cluster holds a tenant. One without a row is on the main cluster.
create table placements (
  id bigint primary key,
  cluster text not null,
  moves integer not null
);

create table tenant_counters (
  tenant_id bigint primary key,
  seq bigint not null default 0,
  last_id bigint not null default 0,
  marks json not null default '{}',
  log_since timestamptz
) with (fillfactor = 70);
create index tenant_counters_due on tenant_counters (log_since) where log_since is not null;

create table changes (
  tenant_id bigint not null,
  seq bigint not null,
  ref bigint not null,
  created_at timestamptz not null default now(),
  room bigint,
  about bigint,
  type text not null,
  user_ids bigint[],
  primary key (tenant_id, seq)
);

call isolate('tenant_counters', 'changes');

-- The functions that take (tenant, given) serve the hot paths. They run as their caller, under row
-- security. Each keeps one plan, which must not be a scan chosen while its table was still small.
create function lock_counters(tenant bigint, given json) returns json
language plpgsql set plan_cache_mode = force_generic_plan set enable_seqscan = off as $$
declare counters record;
begin
  if (given->>'wait')::boolean then
    select seq, last_id as "lastId", marks, floor(date_part('epoch', now()) * 1000)::bigint as now
    into counters from tenant_counters where tenant_id = tenant for no key update;
  else
    select seq, last_id as "lastId", marks, floor(date_part('epoch', now()) * 1000)::bigint as now
    into counters from tenant_counters where tenant_id = tenant for no key update skip locked;
  end if;
  return case when found then row_to_json(counters) end;
end $$;

create function newest_seq(tenant bigint, given json) returns json
language plpgsql set plan_cache_mode = force_generic_plan set enable_seqscan = off as $$
begin
  return (select to_json(seq) from tenant_counters where tenant_id = tenant);
end $$;

-- A move holds the tenant's advisory lock alone. This runs as the owner, to read the placement.
create function enter_tenant(tenant bigint, given json) returns json
language plpgsql security definer set search_path from current
set plan_cache_mode = force_generic_plan set enable_seqscan = off as $$
begin
  if (given->>'writes')::boolean and not pg_try_advisory_xact_lock_shared(tenant) then
    return '"moving"';
  end if;
  return case
    when coalesce((select cluster from placements where id = tenant), 'main') <> given->>'cluster'
      then '"away"'
    when not exists (select from tenant_counters where tenant_id = tenant) then '"gone"'
  end;
end $$;

create function append_changes(tenant bigint, given json) returns json
language plpgsql set plan_cache_mode = force_generic_plan set enable_seqscan = off as $$
declare
  counters record;
begin
  select * into counters from json_to_record(given)
    as c (seq bigint, "lastId" bigint, marks json, entries json);
  insert into changes (tenant_id, seq, type, ref, room, about, user_ids)
  select tenant, e.* from json_to_recordset(counters.entries)
    as e (seq bigint, type text, ref bigint, room bigint, about bigint, "userIds" bigint[]);
  update tenant_counters
  set seq = counters.seq, last_id = counters."lastId", marks = counters.marks,
    log_since = coalesce(log_since, now())
  where tenant_id = tenant;
  return null;
end $$;
`;
