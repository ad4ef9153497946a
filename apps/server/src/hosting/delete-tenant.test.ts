import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { storeUpload } from '../files/store.ts';
import { seedTenant } from '../operations/seed/seed.ts';
import { parseConfig } from '../platform/config.ts';
import { prepareDatabase } from '../platform/prepare.ts';
import { withPlatform } from '../tasks.ts';
import { freshEnv, newClub, operatorAt, ownNode, refused } from '../testing/index.ts';
import { deleteTenant } from './delete-tenant.ts';

const picture = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
  .png()
  .toBuffer();

/** Asks the information schema, so that it does not share a mistake with the purge. */
async function rowsOf({ database }, tenantId) {
  const { pool } = database.main;
  const { rows: tables } = await pool.query(
    `select table_name from information_schema.columns where column_name = 'tenant_id'`,
  );
  const counts = tables.map(
    ({ table_name: name }) =>
      `select '${name}' as name, count(*) from ${name} where tenant_id = $1`,
  );
  const jobs = `select name, count(*) from pgboss.job where group_id = $1::text and name not like 'host.%' group by name`;
  const { rows } = await pool.query([...counts, jobs].join(' union all '), [tenantId]);
  return Object.fromEntries(
    rows.filter(({ count }) => count > 0).map(({ name, count }) => [name, count]),
  );
}

async function furnishedClub() {
  const club = await newClub({ mirrors: false });
  const { admin, bea, channelId } = club;
  const file = new File([picture], 'red.png');
  const { upload } = await bea.api('POST /api/uploads', { file });
  await bea.send(channelId, `Look, <@${admin.id}>`, { uploadIds: [upload.id] });
  await admin.api('PUT /api/branding/logo', { file });
  await admin.api('POST /api/user-groups', { body: { name: 'Keepers', memberIds: [bea.id] } });
  const { rows } = await club.node.platform.database.main.pool.query(
    'select key from uploads where tenant_id = $1',
    [club.tenant.id],
  );
  const keys = rows.flatMap(({ key }) => [key, `${key}.thumbnail`]);
  const stored = async (key) =>
    (await club.node.platform.storage.get(`tenants/${club.tenant.id}/${key}`))?.resume();
  return {
    ...club,
    countFiles: async () => (await Promise.all(keys.map(stored))).filter(Boolean).length,
  };
}

test("deleting a tenant removes its rows, jobs and files, and none of its neighbour's", async () => {
  const [doomed, neighbour] = [await furnishedClub(), await furnishedClub()];
  const { node, tenant, bea } = doomed;
  const { slug } = tenant;
  const remove = (confirm) =>
    operatorAt(node)('DELETE /api/host/tenants/:slug', { params: { slug }, query: { confirm } });
  const listener = await bea.listen();
  await refused(remove(neighbour.tenant.slug), 'INVALID_INPUT', /must repeat the slug/);
  expect(await rowsOf(node.platform, tenant.id)).toMatchObject({ uploads: 2, 'uploads.sweep': 1 });
  expect(await doomed.countFiles()).toBe(4);

  await remove(slug);
  await refused(bea.api('GET /api/sync'), 'UNKNOWN_TENANT');
  await listener.closed();
  await expect.poll(() => rowsOf(node.platform, tenant.id)).toEqual({});
  expect(await doomed.countFiles()).toBe(0);
  expect(await neighbour.countFiles()).toBe(4);
  expect(await neighbour.bea.history(neighbour.channelId)).toHaveLength(1);

  const body = { slug, name: 'Heirs', adminEmail: 'heir@example.org' };
  await operatorAt(node)('POST /api/host/tenants', { body });
  await refused(bea.api('GET /api/sync'), 'UNAUTHENTICATED');
});

test('a node that starts later finishes a deletion, tables that no feature knows included', async () => {
  const DATA_DIR = await mkdtemp(join(tmpdir(), 'rookery-'));
  onTestFinished(() => rm(DATA_DIR, { recursive: true }));
  const onDisk = {
    DATA_DIR,
    R2_ENDPOINT: '',
    R2_BUCKET: '',
    R2_ACCESS_KEY_ID: '',
    R2_SECRET_ACCESS_KEY: '',
  };
  const env = { ...(await freshEnv()), ...onDisk };

  const tenantId = await withPlatform(parseConfig(env), async (platform) => {
    await prepareDatabase(platform);
    const { host, users } = await seedTenant(platform, { users: 2, messages: 2500 }, null);
    const { id } = await platform.tenants.resolve(host);
    await storeUpload(
      {
        platform,
        read: (work) => platform.database.read(id, work),
        write: (work) => platform.changes.write(id, work),
      },
      users[0].id,
      { name: 'red.png', bytes: picture },
    );
    await platform.database.main.pool.query(`
      create table chain (tenant_id bigint, id int, next int, user_id bigint, primary key (tenant_id, id),
        foreign key (tenant_id, next) references chain, foreign key (tenant_id, user_id) references users);
      create index on chain (tenant_id, next);
      insert into chain select ${id}, n, n % 2100 + 1, ${users[0].id} from generate_series(1, 2100) n`);
    await deleteTenant(platform, id);
    expect(await rowsOf(platform, id)).toMatchObject({ messages: 2500, chain: 2100 });
    return id;
  });

  const { platform } = await ownNode(env);
  await expect.poll(() => rowsOf(platform, tenantId)).toEqual({});
  expect(await readdir(join(DATA_DIR, 'uploads', 'tenants', String(tenantId)))).toEqual([]);
});
