import { features } from './features.ts';
import { migrations } from './migrations/index.ts';
import type { Config } from './platform/config.ts';
import { applyMigrations } from './platform/database/migrate.ts';
import { openPlatform } from './platform/open-platform.ts';
import type { Platform } from './platform/platform.ts';

/** Brings the schema and the job queue up to date, and returns the migrations that it applied. */
export async function prepareDatabase({ database, jobs }: Platform): Promise<string[]> {
  const applied = await applyMigrations(database, migrations);
  await jobs.start(features.flatMap(({ jobs = [], routines = [] }) => [...jobs, ...routines]));
  return applied;
}

/** For commands that need the platform but serve nothing. */
export async function withPlatform<T>(
  config: Config,
  work: (platform: Platform) => Promise<T>,
): Promise<T> {
  const platform = await openPlatform({ ...config, LOG_LEVEL: 'silent' }, features);
  try {
    return await work(platform);
  } finally {
    await platform.close();
  }
}

export function migrate(config: Config): Promise<string[]> {
  return withPlatform(config, prepareDatabase);
}
