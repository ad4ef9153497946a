import type { Migration } from '../platform/index.ts';

const sql = `
-- Changes whenever the database may have gone back in time: with another server, another start of
-- this one, or tables that were made again from a dump.
create function database_epoch() returns text language sql stable parallel safe as $$
  select date_part('epoch', pg_postmaster_start_time())::text || ' '
    || pg_relation_filepath('tenant_counters')
$$;
alter table tenant_counters add epoch text not null default database_epoch();
create table tenant_id_epoch as select database_epoch() as epoch;

-- From here on, stored functions are installed from their source, in a schema for each version.
create table function_schemas (
  name text primary key,
  started_at timestamptz not null default now()
);

-- The first two words of a name, by which a mention finds its person.
create function name_head(name text) returns text language sql immutable parallel safe
  return upper(rtrim(split_part(name, ' ', 1) || ' ' || split_part(name, ' ', 2)));
`;

const indexes = Object.entries({
  users_first_name: 'first_name',
  users_full_name: `first_name || ' ' || last_name`,
  users_called: 'display_name',
}).map(([name, value]) => ({
  name,
  on: `users (tenant_id, name_head(${value})) where ${value} <> ''`,
}));

export const epochs: Migration = { name: '011-epochs', sql, indexes };
