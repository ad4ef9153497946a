import { copyFile, mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { freePort, LOOPBACK } from '../ports.ts';
import { handOver, unprivilegedAccount } from '../processes/account.ts';
import { acceptsConnections } from '../processes/probes.ts';
import { type Service, startService } from '../processes/service.ts';
import { program } from '../programs/program.ts';
import { repositoryPath } from '../repository.ts';
import type { DatabaseEnv } from './postgres.ts';

export interface PoolOptions {
  /** The most connections to each database. No reserve is added to it. */
  poolSize?: number | undefined;
  maxClients?: number | undefined;
}

interface PgBouncerOptions extends PoolOptions {
  dir: string;
  postgres: { env: DatabaseEnv };
}

export interface PgBouncer extends Service {
  env: DatabaseEnv;
}

function localSettings(port: number, { postgres, poolSize, maxClients }: PgBouncerOptions): string {
  const pool = [`default_pool_size = ${poolSize}`, 'min_pool_size = 0', 'reserve_pool_size = 0'];
  return [
    // This opens [pgbouncer]. Opening it again would put every setting back to its default.
    '%include shared.ini',
    `listen_addr = ${LOOPBACK}`,
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_file = users.txt',
    ...(poolSize ? pool : []),
    ...(maxClients ? [`max_client_conn = ${maxClients}`] : []),
    '[databases]',
    `* = host=${postgres.env.DB_HOST} port=${postgres.env.DB_PORT}`,
    '',
  ].join('\n');
}

/** PgBouncer in transaction mode, in front of every database of `postgres`. */
export async function startPgBouncer(options: PgBouncerOptions): Promise<PgBouncer> {
  const dir = resolve(options.dir);
  const { env } = options.postgres;
  const port = await freePort();
  const account = unprivilegedAccount();

  // Every path is relative to this folder, because the account may not reach it from the root.
  const cwd = join(dir, 'pgbouncer');
  const settings = `${port}.ini`;
  await mkdir(cwd, { recursive: true, mode: 0o700 });
  await copyFile(repositoryPath('infra/pgbouncer/pgbouncer.ini'), join(cwd, 'shared.ini'));
  await writeFile(join(cwd, settings), localSettings(port, options));
  await writeFile(join(cwd, 'users.txt'), `"${env.DB_USER}" "${env.DB_PASSWORD}"\n`);
  await handOver(cwd, account);

  const service = await startService({
    name: 'pgbouncer',
    port,
    dir,
    launch: await program('pgbouncer', dir, { args: [settings], cwd, account }),
    probe: acceptsConnections(port),
    // From 1.23 SIGTERM waits for every client, and PgBouncer has nothing to save.
    stopSignal: 'SIGKILL',
  });
  return Object.assign(service, { env: { ...env, DB_PORT: String(port) } });
}
