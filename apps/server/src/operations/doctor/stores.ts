import { randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { Redis } from 'ioredis';
import { migrations } from '../../migrations/index.ts';
import type { Cluster, Platform } from '../../platform/index.ts';
import { type Check, CheckFailure } from './check.ts';

const LEAST_POSTGRES = 15;
const MOST_SKEW_SECONDS = 5;

async function examineCluster({ pool, address }: Cluster): Promise<string> {
  const { rows } = await pool.query(`
      select current_setting('server_version_num')::int / 10000 as version, clock_timestamp() as now,
        'off' in (current_setting('fsync'), current_setting('synchronous_commit')) as forgetful,
        to_regclass('migrations') is not null as migrated,
        (select rolcreaterole or rolsuper from pg_roles where rolname = current_user) as makes_roles`);
  const [found] = rows;
  const skew = Math.abs(found.now.getTime() - Date.now()) / 1000;
  if (found.version < LEAST_POSTGRES) {
    throw new CheckFailure(`This is Postgres ${found.version}`, `Use ${LEAST_POSTGRES} or later.`);
  }
  if (found.forgetful) {
    const fix = 'Turn fsync and synchronous_commit on.';
    throw new CheckFailure('A crash could lose messages that were acknowledged', fix);
  }
  if (skew > MOST_SKEW_SECONDS) {
    throw new CheckFailure(`Its clock is ${Math.round(skew)} s from ours`, 'Run NTP on both.');
  }
  if (!found.migrated && !found.makes_roles) {
    const fix = `As a superuser, run: ALTER ROLE ${address.user} CREATEROLE`;
    throw new CheckFailure('The first migration cannot create the role rookery_tenant', fix);
  }
  const applied = found.migrated ? (await pool.query('select name from migrations')).rows : [];
  const due = migrations.filter(({ name }) => !applied.some((row) => row.name === name)).length;
  return `Postgres ${found.version}, ${due ? `${due} migrations due at the next start` : 'up to date'}`;
}

async function examineReplica({ pool }: Cluster): Promise<string> {
  const { rows } = await pool.query(`select pg_is_in_recovery() as follows,
    pg_wal_lsn_diff(pg_last_wal_receive_lsn(), pg_last_wal_replay_lsn())::bigint as behind`);
  const [{ follows, behind }] = rows;
  if (follows) return `A standby, with ${behind ?? 0} bytes still to replay`;
  throw new CheckFailure('This is a primary', 'Name only streaming standbys in DB_REPLICAS.');
}

/** A check for each Postgres cluster and each replica. */
export function databases({ database }: Platform): Check[] {
  return [...database.replicas].flatMap(([cluster, replicas]) => {
    const isMain = cluster === database.main;
    const settings = isMain ? 'DB_HOST, DB_PORT, DB_NAME, DB_USER and DB_PASSWORD' : 'DB_CLUSTERS';
    return [
      {
        service: isMain ? 'Database' : `Database ${cluster.name}`,
        fix: `Check ${settings}, and that Postgres and PgBouncer run.`,
        run: () => examineCluster(cluster),
      },
      ...replicas.all.map((replica) => ({
        service: `Replica ${replica.address.host}:${replica.address.port}`,
        fix: 'Check DB_REPLICAS, and that the replica runs with hot_standby on.',
        run: () => examineReplica(replica),
      })),
    ];
  });
}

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
  if (served !== content) throw new CheckFailure('R2_PUBLIC_URL does not serve this bucket', fix);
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
