import { join } from 'node:path';
import { ChangeLog } from './changes/change-log.ts';
import { logFunctions } from './changes/functions.ts';
import type { Config } from './config.ts';
import { Database } from './database/database.ts';
import { fenceFunction } from './database/fence.ts';
import { bundleFunctions } from './database/stored-functions.ts';
import type { Feature } from './feature.ts';
import { Jobs } from './jobs/jobs.ts';
import { createLogger } from './logger.ts';
import { Metrics } from './metrics.ts';
import { type Outbound, publicInternet } from './outbound.ts';
import type { Platform } from './platform.ts';
import { RateLimits } from './rate-limits.ts';
import { LocalBus, RedisBus } from './redis/bus.ts';
import { connectRedis } from './redis/redis.ts';
import { folderStorage } from './storage/folder.ts';
import { s3Storage } from './storage/s3.ts';
import { TenantDirectory } from './tenant-directory.ts';

export async function openPlatform(
  config: Config,
  { features, migrations }: { features: Feature[]; migrations: Platform['migrations'] },
  outbound: Outbound = publicInternet,
): Promise<Platform> {
  const log = createLogger(config);
  const metrics = new Metrics();
  const functions = bundleFunctions([
    fenceFunction,
    ...logFunctions,
    ...features.flatMap((feature) => feature.functions ?? []),
  ]);
  const database = new Database(config, log, metrics, functions);
  const redis = config.REDIS_URL
    ? await connectRedis(config.REDIS_URL, `${config.DB_NAME}:`, log)
    : undefined;
  const bus = redis ? new RedisBus(redis) : new LocalBus();
  const jobs = new Jobs(database, log, metrics);
  const changes = new ChangeLog(database, bus, jobs, metrics, {
    loaders: Object.assign({}, ...features.map((feature) => feature.events)),
    listeners: features.flatMap((feature) => feature.on ?? []),
  });
  return {
    config,
    migrations,
    queues: features.flatMap(({ jobs = [], routines = [] }) => [...jobs, ...routines]),
    log,
    metrics,
    database,
    redis,
    bus,
    changes,
    jobs,
    outbound,
    tenants: new TenantDirectory(config, database, redis, bus),
    rateLimits: new RateLimits(config.RATE_LIMIT_SCALE, redis),
    storage: config.R2_BUCKET ? s3Storage(config) : folderStorage(join(config.DATA_DIR, 'uploads')),
    async close(): Promise<void> {
      await jobs.stop();
      await changes.settled();
      await database.close();
      await redis?.close();
    },
  };
}
