import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { runningDeployment } from '@rookery/stack';
import { CLUSTER_DIR } from './options.ts';

/** Variables that are already set win over the file. */
export function readDotEnv(): void {
  if (existsSync('.env')) process.loadEnvFile();
}

/** The settings of what runs in `data`; without it, of the environment or the default cluster. */
export function findDeployment(data: string | undefined): { url?: string; env: NodeJS.ProcessEnv } {
  readDotEnv();
  // A node logs to stdout, where these commands print their result.
  const env = { ...process.env, LOG_LEVEL: 'silent' };
  if (!data && process.env.DB_HOST) return { env };

  const dir = resolve(data ?? CLUSTER_DIR);
  const running = runningDeployment(dir);
  if (running) return { url: running.url, env: { ...env, ...running.env } };
  throw new Error(
    `Nothing is running in ${dir}. Run \`rookery cluster\` first, name its folder with --data, or set DB_HOST.`,
  );
}
