import { features } from './features.ts';
import { migrations } from './migrations/index.ts';
import {
  diagnoseWith,
  type Finding,
  type SeededTenant,
  type SeedSize,
  seedTenants,
} from './operations/index.ts';
import { type Config, openPlatform, type Platform, prepareDatabase } from './platform/index.ts';

/** For commands that need the platform but serve nothing. */
export async function withPlatform<T>(
  config: Config,
  work: (platform: Platform) => Promise<T>,
): Promise<T> {
  const platform = await openPlatform({ ...config, LOG_LEVEL: 'silent' }, { features, migrations });
  try {
    return await work(platform);
  } finally {
    await platform.close();
  }
}

export function migrate(config: Config): Promise<string[]> {
  return withPlatform(config, prepareDatabase);
}

export function seed(config: Config, size: SeedSize): Promise<{ tenants: SeededTenant[] }> {
  return withPlatform(config, async (platform) => ({ tenants: await seedTenants(platform, size) }));
}

export function diagnose(env: NodeJS.ProcessEnv): Promise<Finding[]> {
  return diagnoseWith(env, withPlatform);
}

/** Runs every periodic job now, on the main cluster. */
export async function runRoutines(platform: Platform): Promise<void> {
  for (const routine of features.flatMap(({ routines = [] }) => routines)) {
    await routine.run(platform, platform.database.main);
  }
}
