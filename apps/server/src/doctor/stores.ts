import { randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { Redis } from 'ioredis';
import { migrations } from '../migrations/index.ts';
import type { Platform } from '../platform/platform.ts';
import { Ailment, type Check } from './check.ts';

const LEAST_POSTGRES = 15;
const MOST_SKEW_SECONDS = 5;

export const database: Check = {
  service: 'Database',
  fix: 'Check DB_HOST, DB_PORT, DB_NAME, DB_USER and DB_PASSWORD, and that Postgres and PgBouncer run.',
  async run({ database: { pool }, config }) {
    const { rows } = await pool.query(`
      select current_setting('server_version_num')::int / 10000 as version, clock_timestamp() as now,
        'off' in (current_setting('fsync'), current_setting('synchronous_commit')) as forgetful,
        to_regclass('migrations') is not null as migrated,
        (select rolcreaterole or rolsuper from pg_roles where rolname = current_user) as makes_roles`);
    const [found] = rows;
    const skew = Math.abs(found.now.getTime() - Date.now()) / 1000;
    if (found.version < LEAST_POSTGRES) {
      throw new Ailment(`This is Postgres ${found.version}`, `Use ${LEAST_POSTGRES} or later.`);
    }
    if (found.forgetful) {
      const fix = 'Turn fsync and synchronous_commit on.';
      throw new Ailment('A crash could lose messages that were acknowledged', fix);
    }
    if (skew > MOST_SKEW_SECONDS) {
      throw new Ailment(`Its clock is ${Math.round(skew)} s from ours`, 'Run NTP on both.');
    }
    if (!found.migrated && !found.makes_roles) {
      const fix = `As a superuser, run: ALTER ROLE ${config.DB_USER} CREATEROLE`;
      throw new Ailment('The first migration cannot create the role rookery_tenant', fix);
    }
    const applied = found.migrated ? (await pool.query('select name from migrations')).rows : [];
    const due = migrations.filter(({ name }) => !applied.some((row) => row.name === name)).length;
    return `Postgres ${found.version}, ${due ? `${due} migrations due at the next start` : 'up to date'}`;
  },
};

export const redis: Check = {
  service: 'Redis',
  unused: ({ config }) => (config.REDIS_URL ? undefined : 'No REDIS_URL, so run one node only'),
  fix: 'Check the host, port and password in REDIS_URL. Redis must be 7 or later.',
  async run({ config }) {
    // The node's own connection hides why it is down, since it carries on regardless.
    const client = new Redis(config.REDIS_URL ?? '', { retryStrategy: () => null });
    try {
      await new Promise((resolve, reject) => client.once('ready', resolve).on('error', reject));
      await client.spublish('doctor', '');
      return `Redis ${/redis_version:(\S+)/.exec(await client.info('server'))?.[1]}`;
    } finally {
      client.disconnect();
    }
  },
};

async function readPublicly({ config }: Platform, key: string, content: string): Promise<void> {
  if (!config.R2_PUBLIC_URL) return;
  const fix = "Connect that domain to the bucket in R2's settings, or unset R2_PUBLIC_URL.";
  const served = await fetch(`${config.R2_PUBLIC_URL.replace(/\/$/, '')}/${key}`).then(
    (response) => response.text(),
    () => undefined,
  );
  if (served !== content) throw new Ailment('R2_PUBLIC_URL does not serve this bucket', fix);
}

export const storage: Check = {
  service: 'Files',
  fix: 'With R2_*, check the endpoint (no bucket in it), the bucket, and that the key may read and write objects. Without, make DATA_DIR writable.',
  async run(platform) {
    const { config, storage: files } = platform;
    const content = randomUUID();
    const key = `doctor-${content}`;
    await files.put(key, Buffer.from(content), 'text/plain');
    try {
      const file = await files.get(key);
      if (!file || (await text(file)) !== content) throw new Error('A file did not come back');
      await readPublicly(platform, key, content);
    } finally {
      await files.delete(key);
    }
    const place = config.R2_BUCKET ? `the bucket ${config.R2_BUCKET}` : config.DATA_DIR;
    return `Wrote, read and deleted a file in ${place}`;
  },
};
