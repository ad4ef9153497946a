import pg from 'pg';
import { expect, inject, onTestFinished, test, vi } from 'vitest';
import { migrate, parseConfig, withPlatform } from '../../index.ts';
import { migrations } from '../../migrations/index.ts';
import { freshEnv, ownNode } from '../../testing/index.ts';
import { applyMigrations } from './migrate.ts';

const FIRST_RELEASE = migrations.slice(0, 7);
const NOTES = { name: 'notes', sql: 'create table notes (n int); insert into notes values (1)' };
const INDEXED = {
  name: 'indexed',
  sql: '',
  indexes: [{ name: 'notes_by_n', on: 'notes (n)', unique: true }],
};

/** Migrates through PgBouncer, as one more node would. */
function apply(env, list, warn = () => {}) {
  return withPlatform(parseConfig(env), ({ database }) =>
    applyMigrations(database.main, list, { warn, info() {} }),
  );
}

async function connect(env) {
  const client = new pg.Client({ ...inject('superuser'), database: env.DB_NAME });
  await client.connect();
  onTestFinished(() => client.end());
  return async (text) => (await client.query(text)).rows;
}

async function withNotes() {
  const env = await freshEnv();
  await apply(env, [NOTES]);
  const [backup, request] = [await connect(env), await connect(env)];
  await request(`set statement_timeout = '10s'`);
  return { env, backup, request };
}

const beginBackup = (query) => query('begin isolation level repeatable read; select from notes');
const validity = (query) =>
  query(`select indisvalid from pg_index where indrelid = 'notes'::regclass`);

test('migrations are applied once, however many run them at the same time', async () => {
  const config = parseConfig(await freshEnv());

  const applied = await Promise.all([migrate(config), migrate(config), migrate(config)]);

  expect(applied.flat()).toEqual(migrations.map(({ name }) => name));
});

test('of three nodes that start at once on an empty database, one makes the first admin', async () => {
  const env = await freshEnv();

  const nodes = await Promise.all([ownNode(env), ownNode(env), ownNode(env)]);

  expect(nodes.filter((node) => node.firstAdmin)).toHaveLength(1);
});

test('a migration that waits behind a backup lets requests by, and is applied after it', async () => {
  const { env, backup, request } = await withNotes();
  await beginBackup(backup);
  const warn = vi.fn();

  const applying = apply(env, [{ name: 'wider', sql: 'alter table notes add body text' }], warn);
  await expect.poll(() => warn).toHaveBeenCalledWith(expect.stringContaining('backup'));
  await expect
    .poll(() => request(`select from pg_locks where relation = 'notes'::regclass and not granted`))
    .toHaveLength(1);

  expect(await request('select * from notes')).toEqual([{ n: 1 }]);
  await backup('commit');
  expect(await applying).toEqual(['wider']);
});

test('three nodes build an index once, beside writes, and each waits until it is valid', async () => {
  const { env, backup, request } = await withNotes();
  const indexId = () => request(`select 'notes_by_n'::regclass::oid`);
  await beginBackup(backup);

  const nodes = [1, 2, 3].map(() => apply(env, [INDEXED]));
  await expect.poll(() => validity(request)).toEqual([{ indisvalid: false }]);
  const begun = await indexId();
  await request('insert into notes values (2)');
  await backup('commit');

  await Promise.race(nodes);
  expect(await validity(request)).toEqual([{ indisvalid: true }]);
  await Promise.all(nodes);
  expect(await indexId()).toEqual(begun);
});

test('an index whose build failed is built again at the next start', async () => {
  const { env, request } = await withNotes();
  await request('insert into notes values (1)');
  await expect(apply(env, [INDEXED])).rejects.toThrow('notes_by_n');
  expect(await validity(request)).toEqual([{ indisvalid: false }]);

  await request('delete from notes');
  await apply(env, [INDEXED]);

  expect(await validity(request)).toEqual([{ indisvalid: true }]);
});

const TABLES = `
  select relname as name, relfilenode as file, pg_stat_get_xact_numscans(oid) as scans,
    array(select indexrelid::regclass || ' in ' || pg_relation_filenode(indexrelid)
      from pg_index where indrelid = c.oid) as indexes,
    exists (select from pg_locks where relation = c.oid and pid = pg_backend_pid()
      and mode in ('ShareLock', 'ShareRowExclusiveLock', 'ExclusiveLock', 'AccessExclusiveLock')
    ) as locked
  from pg_class c where relkind = 'r' and relnamespace = 'public'::regnamespace`;

/** What `sql` does that takes longer as a table grows, while writes to that table wait. */
async function hazardsOf(query, sql) {
  await query('begin');
  const before = await query(TABLES);
  await query(sql);
  const after = await query(TABLES);
  await query('commit');
  return before.flatMap(({ name, file, scans, indexes }) => {
    const now = after.find((table) => table.name === name);
    if (now?.file !== file) return `rewrites or drops ${name}`;
    if (now.indexes.some((index) => !indexes.includes(index))) {
      return `indexes ${name} under a lock: list the index in the migration's "indexes"`;
    }
    // With one short row for each tenant, the directory is scanned in milliseconds.
    if (now.locked && now.scans !== scans && name !== 'tenants') {
      return `scans ${name} under a lock: add constraints as "not valid", and fill rows in a job`;
    }
    return [];
  });
}

test('no migration since the first release rewrites, indexes or scans a table under a lock', async () => {
  const env = await freshEnv();
  await apply(env, FIRST_RELEASE);
  const query = await connect(env);

  for (const { name, sql } of migrations.slice(FIRST_RELEASE.length)) {
    expect.soft(await hazardsOf(query, sql), name).toEqual([]);
  }

  const examples = {
    'alter table uploads add a float default random()': [/^rewrites/],
    'create index on uploads (a)': [/^indexes/],
    'alter table uploads add b int check (b > 0)': [/^scans/],
    'alter table uploads add c int not null default 0, add check (c >= 0) not valid': [],
  };
  for (const [sql, hazards] of Object.entries(examples)) {
    expect(await hazardsOf(query, sql)).toEqual(hazards.map((it) => expect.stringMatching(it)));
  }
});
