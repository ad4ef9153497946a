import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { copyFile, rename, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { freePort, LOOPBACK } from '../ports.ts';
import { handOver, unprivilegedAccount } from '../processes/account.ts';
import { localProcess } from '../processes/local-process.ts';
import { runSql } from '../processes/probes.ts';
import type { Account } from '../processes/running.ts';
import { type Service, startService } from '../processes/service.ts';
import { postgresBinaries } from '../programs/postgres-binaries.ts';
import { repositoryPath } from '../repository.ts';
import { keptSecret } from '../secrets.ts';

const NAME = 'rookery';
const SUPERUSER = 'postgres';
const PLAIN_LOCALE = { LC_ALL: 'C' };

export type DatabaseEnv = Record<`DB_${'HOST' | 'PORT' | 'NAME' | 'USER' | 'PASSWORD'}`, string>;

export interface Postgres extends Service {
  /** Straight to Postgres, as the owner of the database. */
  env: DatabaseEnv;
  /** For a `pg.Client` that needs more rights than the product has. */
  superuser: pg.ClientConfig;
  /** Adds an empty database that DB_USER owns. */
  createDatabase(name: string): Promise<void>;
}

/**
 * Postgres starts inside its data folder but opens it by absolute path, which an unprivileged
 * account cannot do under /root. On Linux this link leads there without passing the parents.
 */
function dataPath(folder: string, account: Account | undefined): string {
  return account && process.platform === 'linux' ? '/proc/self/cwd' : folder;
}

/** Built beside its final place, so that an interrupted first start leaves nothing half made. */
async function initialise(dir: string, bin: string, account: Account | undefined): Promise<void> {
  const draft = join(dir, 'postgres.new');
  await rm(draft, { recursive: true, force: true, maxRetries: 5 });
  await handOver(draft, account);
  const run = async (command: string, args: string[], input?: string): Promise<void> => {
    const env = { ...process.env, ...PLAIN_LOCALE, PGDATA: dataPath(draft, account) };
    const running = promisify(execFile)(join(bin, command), args, { cwd: draft, env, ...account });
    running.child.stdin?.end(input);
    await running;
  };
  const password = (name: string): string => pg.escapeLiteral(keptSecret(dir, name));

  await run('initdb', [
    `--username=${SUPERUSER}`,
    '--auth=reject',
    '--encoding=UTF8',
    '--locale=C',
    '--locale-provider=builtin',
    '--builtin-locale=C.UTF-8',
  ]);
  await run(
    'postgres',
    ['--single', '-c', 'exit_on_error=on', 'postgres'],
    `ALTER ROLE ${SUPERUSER} PASSWORD ${password('postgres-superuser')}
     CREATE ROLE ${NAME} LOGIN CREATEROLE PASSWORD ${password('db-password')}
     CREATE DATABASE ${NAME} OWNER ${NAME}\n`,
  );
  await rename(draft, join(dir, 'postgres'));
}

/** Postgres from npm, with its data in `dir/postgres`. */
export async function startPostgres(options: { dir: string }): Promise<Postgres> {
  const dir = resolve(options.dir);
  const data = join(dir, 'postgres');
  const account = unprivilegedAccount();
  const bin = await postgresBinaries(account);
  if (!existsSync(data)) await initialise(dir, bin, account);
  for (const file of ['postgresql.conf', 'pg_hba.conf']) {
    await copyFile(repositoryPath(`infra/postgres/${file}`), join(data, file));
  }
  await handOver(data, account);

  const port = await freePort();
  const password = keptSecret(dir, 'postgres-superuser');
  const superuser = { host: LOOPBACK, port, user: SUPERUSER, password, database: 'postgres' };
  const args = ['-D', dataPath(data, account), '-h', LOOPBACK, '-p', String(port), '-k', ''];
  const invocation = { args, cwd: data, env: PLAIN_LOCALE, account };
  const service = await startService({
    name: 'postgres',
    port,
    dir,
    // SIGQUIT is as prompt as SIGKILL, and frees the shared memory.
    launch: localProcess(join(bin, 'postgres'), invocation, 'SIGQUIT'),
    probe: () => runSql(superuser, 'SELECT 1'),
    // SIGTERM would wait for every client to leave.
    stopSignal: 'SIGINT',
  });

  return Object.assign(service, {
    env: {
      DB_HOST: LOOPBACK,
      DB_PORT: String(port),
      DB_NAME: NAME,
      DB_USER: NAME,
      DB_PASSWORD: keptSecret(dir, 'db-password'),
    },
    superuser,
    createDatabase: (name: string) =>
      runSql(superuser, `CREATE DATABASE ${pg.escapeIdentifier(name)} OWNER ${NAME}`),
  });
}
