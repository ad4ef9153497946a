import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPgBouncer } from '@rookery/stack';
import { CamelCasePlugin, sql } from 'kysely';
import { expect, inject, onTestFinished, test } from 'vitest';
import { freshEnv, newClub, ownNode, Person, refused, sharedNode } from '../../testing/index.ts';
import { tenantFilter } from './tenant-filter.ts';

async function nodeBehindPoolOfOne() {
  const dir = await mkdtemp(join(tmpdir(), 'rookery-'));
  const env = await freshEnv();
  const postgres = { env: { ...env, DB_PORT: String(inject('superuser').port) } };
  const bouncer = await startPgBouncer({ dir, postgres, poolSize: 1 });
  onTestFinished(async () => {
    await bouncer.stop();
    await rm(dir, { recursive: true });
  });
  return ownNode({ ...env, DB_PORT: String(bouncer.port) });
}

test('two tenants that take turns on one database connection see only their own rows', async () => {
  const node = await nodeBehindPoolOfOne();
  const clubs = [await newClub({ node }), await newClub({ node })];
  const { database } = node.platform;
  const backends = new Set();

  await Promise.all(
    clubs.flatMap(({ tenant, bea, channelId }) =>
      Array.from({ length: 20 }, async (_, n) => {
        await bea.send(channelId, tenant.slug);
        const failing = database.transact(tenant.id, ({ db }) => sql`select 1 / 0`.execute(db));
        await expect(failing).rejects.toThrow('division by zero');
        const { rows } = await database.read(tenant.id, ({ db }) =>
          sql`select distinct content, pg_backend_pid() as backend from messages`.execute(db),
        );
        expect(
          rows.map((row) => row.content),
          `round ${n}`,
        ).toEqual([tenant.slug]);
        backends.add(rows[0].backend);
        expect(new Set((await bea.history(channelId)).map((m) => m.content))).toEqual(
          new Set([tenant.slug]),
        );
      }),
    ),
  );

  expect(backends.size).toBe(1);
  const { rows } = await sql`select current_tenant(), current_user`.execute(database.main.owner);
  expect(rows).toEqual([{ currentTenant: null, currentUser: node.env.DB_USER }]);
});

test("one tenant's token is refused at another's host, although the ids are the same", async () => {
  const [ours, theirs] = [await newClub(), await newClub()];
  const intruder = new Person(theirs.url, ours.admin);

  expect(ours.admin.id).toBe(theirs.admin.id);
  await refused(intruder.api('GET /api/sync'), 'UNAUTHENTICATED');
  await refused(intruder.listen(), 'UNAUTHENTICATED');
});

test('a second tenant hears nothing of messages, typing or presence', async () => {
  const [ours, theirs] = [await newClub(), await newClub({ mirrors: false })];
  const [outsider, insider, typist] = [
    await theirs.chidi.listen(),
    await ours.chidi.listen(),
    await ours.dana.listen(),
  ];

  await ours.bea.send(ours.channelId, 'Ours alone');
  typist.socket.emit('typing', { groupId: ours.channelId });
  await expect.poll(() => insider.payloadsOf('typing')).toHaveLength(1);

  await theirs.caughtUp(outsider);
  expect(outsider.events.map(({ type }) => type)).toEqual(['workspace:updated']);
  expect(outsider.payloadsOf('typing')).toEqual([]);
  expect(await outsider.socket.emitWithAck('users:online')).toEqual({ userIds: [theirs.chidi.id] });
});

test('each wall holds without the other', async () => {
  const [ours, theirs] = [await newClub(), await newClub()];
  const transact = (work) => ours.node.platform.database.transact(ours.tenant.id, work);

  const filteredOnly = await transact((tx) =>
    tx.asOwner((db) =>
      db
        .withoutPlugins()
        .withPlugin(tenantFilter(tx.tenantId))
        .withPlugin(new CamelCasePlugin())
        .selectFrom('users as u')
        .leftJoin('sessions', 'sessions.userId', 'u.id')
        .select(['u.tenantId as ofUser', 'sessions.tenantId as ofSession'])
        .where(sql`true or false`)
        .distinct()
        .execute(),
    ),
  );
  expect(filteredOnly).toEqual([{ ofUser: ours.tenant.id, ofSession: ours.tenant.id }]);

  const raw = (statement) => transact(({ db }) => statement.execute(db));
  expect((await raw(sql`select distinct tenant_id from users`)).rows).toEqual([
    { tenantId: ours.tenant.id },
  ]);
  await expect(
    raw(
      sql`insert into changes (tenant_id, seq, ref, type) values (${theirs.tenant.id}, 999, 0, '')`,
    ),
  ).rejects.toThrow('row-level security');
  await expect(raw(sql`select * from tenants`)).rejects.toThrow('permission denied');
});

test('every table with a tenant has its policy and leads its keys with it; no other is in reach', async () => {
  const { database } = (await sharedNode()).platform;
  const { rows: tables } = await sql`
    select c.relname as name, a.attnum is not null as has_tenant,
      has_table_privilege('rookery_tenant', c.oid, 'select, insert, update, delete') as reachable,
      c.relrowsecurity and array(select pg_get_expr(polqual, polrelid) from pg_policy where polrelid = c.oid)
        = array['(tenant_id = current_tenant())'] as has_policy,
      array(select conname::text from pg_constraint
        where conrelid = c.oid and contype in ('p', 'u', 'f') and conkey[1] <> a.attnum) as stray_keys
    from pg_class c
    left join pg_attribute a on a.attrelid = c.oid and a.attname = 'tenant_id'
    where c.relkind in ('r', 'p', 'v', 'm') and c.relnamespace = 'public'::regnamespace
  `.execute(database.main.owner);

  expect(tables.map(({ name }) => name)).toContain('messages');
  for (const { name, hasTenant, ...rest } of tables) {
    expect(rest, name).toEqual({ reachable: hasTenant, hasPolicy: hasTenant, strayKeys: [] });
  }
});
