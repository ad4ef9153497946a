import { cp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseConfig, seedTenant, startNode } from '@rookery/server';
import { hostModeEnv, startPgBouncer, startPostgres, startRedis } from '@rookery/stack';
import pg from 'pg';
import { afterAll, onTestFinished } from 'vitest';
import { scratchDir } from './cluster.ts';
import { personOf } from './person.ts';

async function kept(starting) {
  const service = await starting;
  afterAll(() => service.stop());
  return service;
}

/** A Postgres server behind a PgBouncer of its own. */
export async function useServer(dir) {
  dir ??= await scratchDir();
  const postgres = await kept(startPostgres({ dir }));
  const { env } = await kept(startPgBouncer({ dir, postgres }));
  const connect = async () => {
    const client = new pg.Client({ ...postgres.superuser, database: env.DB_NAME });
    await client.on('error', () => {}).connect();
    onTestFinished(() => client.end());
    return client;
  };
  return {
    dir,
    postgres,
    env,
    url: `postgres://${env.DB_USER}:${env.DB_PASSWORD}@${env.DB_HOST}:${env.DB_PORT}`,
    connect,
    async ask(text, values) {
      const client = await connect();
      return (await client.query(text, values).finally(() => client.end())).rows;
    },
  };
}

/** A streaming standby, from a copy of the stopped primary's files. */
export async function useStandby({ dir: primaryDir, postgres: primary }) {
  const dir = join(await scratchDir(), 'standby');
  await primary.stop();
  await cp(primaryDir, dir, { recursive: true });
  await primary.start();
  const { host, port, user, password } = primary.superuser;
  const follow = `primary_conninfo = 'host=${host} port=${port} user=${user} password=${password}'\n`;
  await writeFile(join(dir, 'postgres/postgresql.auto.conf'), follow);
  await writeFile(join(dir, 'postgres/standby.signal'), '');
  return useServer(dir);
}

/** Two nodes in this process, on the databases that `settings` names. */
export async function useNodes(settings) {
  const dir = await scratchDir();
  const redis = await kept(startRedis({ dir }));
  const env = {
    ...hostModeEnv(dir, {}),
    ...redis.env,
    DATA_DIR: dir,
    PORT: '0',
    BIND_ADDRESS: '127.0.0.1',
    LOG_LEVEL: 'silent',
    RATE_LIMIT_SCALE: '1000',
    ...settings,
  };
  const config = parseConfig(env);
  const nodes = await Promise.all([kept(startNode(config)), kept(startNode(config))]);

  /** A new tenant, with one person on each node. */
  async function newTeam() {
    const { slug, host, groupId, users } = await seedTenant(
      nodes[0].platform,
      { users: 2, messages: 0 },
      null,
    );
    const people = users.map((user, n) => personOf({ ...user, host }, nodes[n]));
    return { slug, host, groupId, people };
  }

  return { dir, env, redis, nodes, newTeam };
}
