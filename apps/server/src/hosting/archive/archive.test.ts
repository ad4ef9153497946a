import { randomBytes } from 'node:crypto';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { parseConfig } from '../../platform/config.ts';
import { withPlatform } from '../../tasks.ts';
import {
  changeTenant,
  checkedApi,
  freshEnv,
  newClub,
  ownNode,
  PASSWORD,
  Person,
  refused,
} from '../../testing/index.ts';
import { noticesOf, plan, squadOf } from '../../testing/schedule.ts';
import { deleteTenant } from '../delete-tenant.ts';
import { eraseStrayFiles, sweepStrayFiles } from '../stray-files.ts';
import { backUp, exportTenant } from './export.ts';
import { importTenant } from './import.ts';
import { packArchive } from './pack.ts';
import { restore } from './restore.ts';
import { unpackArchive } from './unpack.ts';

const picture = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
  .png()
  .toBuffer();

async function written(write) {
  const output = new PassThrough();
  return (await Promise.all([buffer(output), write(output)]))[0];
}

const exported = ({ node, tenant }) =>
  written((output) => exportTenant(node.platform, output, { slug: tenant.slug }));
const imported = ({ platform }, bytes, options = {}) =>
  importTenant(platform, Readable.from([bytes]), options);
const edited = (bytes, edit) =>
  written((output) =>
    packArchive(Readable.from(unpackArchive(Readable.from([bytes]))).map(edit), output),
  );

async function onDisk() {
  const DATA_DIR = await mkdtemp(join(tmpdir(), 'rookery-'));
  onTestFinished(() => rm(DATA_DIR, { recursive: true }));
  const unset = { R2_ENDPOINT: '', R2_BUCKET: '', R2_ACCESS_KEY_ID: '', R2_SECRET_ACCESS_KEY: '' };
  return { DATA_DIR, ...unset };
}

async function filesIn({ DATA_DIR }) {
  const entries = await readdir(DATA_DIR, { recursive: true, withFileTypes: true });
  return entries.flatMap((entry) => (entry.isFile() ? entry.name : [])).sort();
}

async function furnishedClub(options) {
  const club = await newClub({ mirrors: false, ...options });
  const { admin, bea, channelId } = club;
  const { upload } = await bea.api('POST /api/uploads', { file: new File([picture], 'red.png') });
  await bea.send(channelId, `Zoë's "kit"\n\\ 🐦 <@${admin.id}>`, { uploadIds: [upload.id] });
  const squad = await squadOf(club, bea);
  await plan(admin, { userGroupIds: [squad.id] });
  return { ...club, upload };
}

/** Asks the information schema, so that it shares no mistake with the export. */
async function contentsOf({ platform }, tenantId) {
  const { pool } = platform.database.main;
  const { rows: tables } = await pool.query(
    `select table_name as name from information_schema.columns where column_name = 'tenant_id'`,
  );
  const selects = tables.map(
    ({ name }) =>
      `select '${name}' as name, to_jsonb(t.*) - 'tenant_id' as row from ${name} t where tenant_id = $1`,
  );
  const { rows } = await pool.query(`${selects.join(' union all ')} order by 1, 2`, [tenantId]);
  // The push job moves its own place on, wherever it runs, and sessions end with the move.
  return rows
    .filter(({ name }) => !name.startsWith('push_') && name !== 'sessions')
    .map(({ name, row }) => ({
      name,
      row: { ...row, marks: undefined, epoch: undefined, delivery: undefined },
    }));
}

async function signIn(url, { email }) {
  const body = { email, password: PASSWORD };
  const { token, user } = await checkedApi({ url })('POST /api/auth/login', { body });
  return new Person(url, { ...user, token });
}

const bytesAt = async (person, path) => Buffer.from(await (await person.fetch(path)).arrayBuffer());

test('a hosted tenant moves to a self-hosted node and back, with its rows, files and reminders', async () => {
  const club = await furnishedClub({ messages: 1200 });
  const { node, tenant, bea, channelId, upload } = club;
  const history = await bea.history(channelId);
  const own = await ownNode({ APP_TYPE: 'selfhost', ...(await onDisk()) });
  const archive = await exported(club);

  await expect(imported(own, archive)).rejects.toThrow('add --replace');
  const moved = await imported(own, archive, { replace: true });
  expect(await contentsOf(own, moved.id)).toEqual(await contentsOf(node, tenant.id));

  await own.platform.database.main.pool.query(
    `update pgboss.job set start_after = now() where name = 'send-reminders'`,
  );
  await expect
    .poll(() => noticesOf({ node: own, tenant: moved }, bea))
    .toContain('Coming up: Practice');

  const wayBack = await exported({ node: own, tenant: moved });
  await expect(imported(node, wayBack)).rejects.toThrow('Give it a slug');
  await expect(imported(node, wayBack, { slug: tenant.slug })).rejects.toThrow('is taken');
  const { slug } = await imported(node, wayBack, { slug: `${tenant.slug}-2` });

  for (const url of [`http://localhost:${own.port}`, `http://${slug}.localhost:${node.port}`]) {
    const there = await signIn(url, bea);
    expect(await there.history(channelId)).toEqual(history);
    for (const path of [upload.url, upload.picture.thumbnailUrl]) {
      expect(await bytesAt(there, path)).toEqual(await bytesAt(bea, path));
    }
    const found = await there.api('GET /api/search', { query: { q: 'zoe kit' } });
    expect(found.messages).toEqual([history.at(-1)]);
    expect((await there.send(channelId, 'Settled in')).id).toBeGreaterThan(history.at(-1).id);
    await refused(new Person(url, bea).api('GET /api/sync'), 'UNAUTHENTICATED');
  }
});

test('a tenant that was suspended for the move is in service when it arrives', async () => {
  const club = await newClub({ mirrors: false });
  await changeTenant(club, { status: 'suspended' });

  await imported(club.node, await exported(club), { replace: true });

  const bea = await signIn(club.url, club.bea);
  expect((await bea.listen()).socket.connected).toBe(true);
});

test('an archive that is damaged or cannot be taken is refused, and leaves nothing behind', async () => {
  const settings = await onDisk();
  const node = await ownNode(settings);
  const club = await furnishedClub({ node });
  const archive = await exported(club);
  const files = () => filesIn(settings);
  const before = await files();
  const withManifest = (more) =>
    edited(archive, (piece) =>
      piece.manifest ? { ...piece, manifest: { ...piece.manifest, ...more } } : piece,
    );
  const withRows = (table, more) =>
    edited(archive, (piece) => {
      if (piece.table !== table) return piece;
      const rows = piece.rows.map((row) => JSON.stringify({ ...JSON.parse(row), ...more }));
      return { ...piece, rows };
    });

  for (const [bytes, reason] of [
    [randomBytes(100), 'damaged'],
    [archive.subarray(0, -4), 'damaged'],
    [await withManifest({ version: 2 }), 'Upgrade this one first'],
    [await withManifest({ migrations: ['999-future'] }), 'Upgrade this one first'],
    [await withManifest({ holds: 'deployment' }), 'rookery restore'],
    [await withRows('users', { tenant_id: club.tenant.id }), 'users.tenant_id'],
    [await withRows('uploads', { key: '../1/file' }), 'The key of an upload'],
  ]) {
    await expect(imported(node, bytes, { replace: true })).rejects.toThrow(reason);
  }

  expect(await files()).toEqual(before);
  expect(await club.bea.history(club.channelId)).toHaveLength(1);
  const { rows } = await node.platform.database.main.pool.query('select from tenant_counters');
  expect(rows).toHaveLength(2);
});

test('a restored deployment has every tenant, keeps people signed in, and reuses no number', async () => {
  const node = await ownNode();
  const clubs = [await furnishedClub({ node }), await furnishedClub({ node })];
  const histories = await Promise.all(clubs.map(({ bea, channelId }) => bea.history(channelId)));
  const backup = await written((output) => backUp(node.platform, output, { files: true }));
  const lost = await clubs[0].bea.send(clubs[0].channelId, 'After the backup');
  const lostClub = await newClub({ node, mirrors: false });

  const env = { ...(await freshEnv()), ...(await onDisk()), JWT_SECRET: node.env.JWT_SECRET };
  const restoreInto = (platform) => restore(platform, Readable.from([backup]));
  expect(await withPlatform(parseConfig(env), restoreInto)).toMatchObject({ tenants: 3, files: 4 });
  const restored = await ownNode(env);

  for (const [at, { bea, channelId, upload }] of clubs.entries()) {
    expect(await bea.at(restored).history(channelId)).toEqual(histories[at]);
    expect(await bytesAt(bea.at(restored), upload.url)).toEqual(await bytesAt(bea, upload.url));
  }
  const bea = clubs[0].bea.at(restored);
  expect((await bea.send(clubs[0].channelId, 'Back again')).id).toBeGreaterThan(lost.id);
  expect((await bea.listen(lost.id)).payloadsOf('resync')).toHaveLength(1);
  expect((await newClub({ node: restored })).tenant.id).toBeGreaterThan(lostClub.tenant.id);
  await expect(restoreInto(restored.platform)).rejects.toThrow('This database is in use');
});

test('files that are newer than a restored backup go with their tenant, or else after a week', async () => {
  const disk = await onDisk();
  const node = await ownNode(disk);
  const stays = await furnishedClub({ node });
  const kept = await filesIn(disk);
  const leaves = await newClub({ node, mirrors: false });
  const backup = await written((output) => backUp(node.platform, output, { files: false }));
  for (const { bea } of [stays, leaves, await newClub({ node, mirrors: false })]) {
    await bea.api('POST /api/uploads', { file: new File([picture], 'later.png') });
  }
  const env = { ...(await freshEnv()), ...disk };

  const swept = await withPlatform(parseConfig(env), async (platform) => {
    await restore(platform, Readable.from([backup]));
    return sweepStrayFiles(platform);
  });

  expect(swept.files).toBe(6);
  const { platform } = await ownNode(env);
  await deleteTenant(platform, leaves.tenant.id);
  await expect.poll(() => filesIn(disk)).toHaveLength(kept.length + 4);
  await platform.database.main.pool.query(
    `update pgboss.job set start_after = start_after - interval '7 days' where name = $1`,
    [eraseStrayFiles.name],
  );
  await expect.poll(() => filesIn(disk)).toEqual(kept);

  const files = await Array.fromAsync(platform.storage.list('tenants/'));
  await eraseStrayFiles.run(platform, stays.tenant.id, { files });
  expect(await filesIn(disk), 'files whose rows arrived after the listing').toEqual(kept);
});

test('an archive brings no quotas of its own', async () => {
  const club = await newClub({ mirrors: false });
  await changeTenant(club, { quotas: { people: 9 } });
  const { slug } = await imported(club.node, await exported(club), {
    slug: `${club.tenant.slug}-2`,
  });
  const admin = await signIn(`http://${slug}.localhost:${club.node.port}`, club.admin);
  expect((await admin.api('GET /api/usage')).quotas.people).toBeNull();
});
