// Records a commit as the release: `npm run freeze -- COMMIT`. It runs that commit's own server,
// client and web app, and replaces ../frozen with what they wrote.
import { cpSync, createWriteStream, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { startPostgres, startTogether } from '@rookery/stack';
import { checkOut, git } from '../support/checkout.ts';
import { connectionTo, read, SLUG, urlOf, withDatabase } from '../support/deployment.ts';
import { emptyDeployment, frozenPath } from '../support/frozen.ts';
import { checksumOf, readMigrations, readSurface } from '../support/surface.ts';
import { useOffline } from './browser.ts';
import { runClub } from './club.ts';
import { dumpDatabase } from './database.ts';

if (!process.argv[2]) throw new Error('Name the commit: npm run freeze -- COMMIT');
const commit = String(git('rev-parse', '--verify', `${process.argv[2]}^{commit}`)).trim();
const dir = mkdtempSync(join(tmpdir(), 'rookery-freeze-'));
const draft = (name) => join(dir, 'frozen', name);

function save(name, value) {
  const text = `${JSON.stringify(value, null, 2)}\n`;
  writeFileSync(draft(name), name.endsWith('.gz') ? gzipSync(text) : text);
}

/** A line for each call and fact, so that a diff shows what a new release adds. */
function saveSurface({ calls, facts }) {
  const lines = Object.entries(calls).map(([name, it]) => `"${name}": ${JSON.stringify(it)}`);
  const text = `{"calls": {\n${lines.join(',\n')}\n},\n"facts": ${JSON.stringify(facts, null, 1)}}\n`;
  writeFileSync(draft('surface.json'), text);
}

async function repliesTo(url, { paths, ...person }) {
  const replies = {};
  for (const path of paths) replies[path] = await read({ url, token: person.token }, path);
  return { ...person, replies };
}

async function record(release, own) {
  const server = await release.load('@rookery/server');
  const { startPushServices } = await release.load('@rookery/server/push-services');
  const postgres = await own(startPostgres({ dir }));
  const env = await emptyDeployment(postgres, dir, 'released');
  await postgres.createDatabase('second');
  const { DB_USER, DB_PASSWORD, DB_HOST, DB_PORT } = env;
  const DB_CLUSTERS = `second=postgres://${DB_USER}:${DB_PASSWORD}@${DB_HOST}:${DB_PORT}/second`;
  const config = server.parseConfig({ ...env, DB_CLUSTERS, DB_RESERVED: 'second' });
  const pushServices = await startPushServices();
  const node = await own(server.startNode(config, pushServices.outbound));
  const url = urlOf(node);

  const club = await runClub(await release.load('@rookery/client'), node, pushServices);
  // Only a tenant that has been moved has a row in `placements`.
  for (const cluster of ['second', 'main']) await server.moveTenant(node.platform, SLUG, cluster);
  save('browser.json.gz', await useOffline(url, club));
  saveSurface(await readSurface(release, connectionTo(url, club.admin.token)));
  const [admin, member] = [await repliesTo(url, club.admin), await repliesTo(url, club.member)];
  save('club.json.gz', { ...club, admin, member });
  await node.stop();
  pushServices.close();

  await server.withPlatform(config, async (platform) => {
    await server.backUp(platform, createWriteStream(draft('backup.tar.gz')), { files: true });
    await server.exportTenant(platform, createWriteStream(draft('export.tar.gz')), { slug: SLUG });
  });
  save('database.json.gz', await withDatabase(env, (query) => dumpDatabase(release, query)));
  cpSync(env.DATA_DIR, draft('data'), { recursive: true });
  save('release.json', { commit, migrations: (await readMigrations(release)).map(checksumOf) });
  return {};
}

try {
  mkdirSync(draft('.'));
  const release = checkOut(commit, join(dir, 'checkout'));
  release.pnpm('--filter', './apps/web', 'run', 'build');
  await (await startTogether((own) => record(release, own))).stop();
  rmSync(frozenPath('.'), { recursive: true, force: true });
  cpSync(draft('.'), frozenPath('.'), { recursive: true });
} finally {
  rmSync(dir, { recursive: true, force: true });
}
console.error(`Froze ${commit} in ${frozenPath('.')}`);
