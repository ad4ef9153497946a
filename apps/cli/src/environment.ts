import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { prepareSingleNode, runningDeployment } from '@rookery/stack';
import { CLUSTER_DIR, SINGLE_NODE_DIR } from './options.ts';

interface Found {
  url?: string;
  env: NodeJS.ProcessEnv;
  isSelfHosted?: boolean;
}

/** Variables that are already set win over the file. */
export function readDotEnv(): void {
  if (existsSync('.env')) process.loadEnvFile();
}

function lookForDeployment(data: string | undefined): Found | undefined {
  readDotEnv();
  // A node logs to stdout, where these commands print their result.
  const env = { ...process.env, LOG_LEVEL: 'silent' };
  if (!data && process.env.DB_HOST) return { env };
  const dirs = data ? [data] : [CLUSTER_DIR, SINGLE_NODE_DIR];
  const running = dirs.map((dir) => runningDeployment(resolve(dir))).find(Boolean);
  return running && { ...running, env: { ...env, ...running.env } };
}

function nothingRuns(data: string | undefined): Error {
  return new Error(
    `Nothing is running in ${resolve(data ?? '.data')}. Run \`rookery start\` or \`rookery cluster\` first, name its folder with --data, or set DB_HOST.`,
  );
}

/** The settings of what runs in `data`; without it, of the environment or a default folder. */
export function findDeployment(data: string | undefined): Found {
  const found = lookForDeployment(data);
  if (!found) throw nothingRuns(data);
  return found;
}

/** The settings of a deployment that would serve new tenants. */
export function findHost(data: string | undefined): NodeJS.ProcessEnv {
  const { env, isSelfHosted } = findDeployment(data);
  if (!isSelfHosted) return env;
  throw new Error(
    'This adds tenants, and `rookery start` is serving one only. Run `rookery cluster`, or `rookery cluster --nodes 1`.',
  );
}

/** As `findDeployment`, but the folder of a stopped `rookery start` will do, or with `create` a new one. */
export async function withDeployment<T>(
  { data, create }: { data: string | undefined; create: boolean },
  work: (env: NodeJS.ProcessEnv) => Promise<T>,
): Promise<T> {
  const found = lookForDeployment(data);
  if (found) return work(found.env);

  const dir = data ?? SINGLE_NODE_DIR;
  const isOfCluster = existsSync(join(dir, 'pgbouncer'));
  if (isOfCluster || !(create || existsSync(dir))) throw nothingRuns(data);
  const { env, stop } = await prepareSingleNode({ dir, port: 0 });
  return work(env).finally(stop);
}
