import type { Logger } from 'pino';
import type { ChangeLog } from './changes/change-log.ts';
import type { Config } from './config.ts';
import type { Database } from './database/database.ts';
import type { Migration } from './database/migrate.ts';
import type { Queue } from './jobs/job-queue.ts';
import type { Jobs } from './jobs/jobs.ts';
import type { Metrics } from './metrics.ts';
import type { Outbound } from './outbound.ts';
import type { RateLimits } from './rate-limits.ts';
import type { Bus } from './redis/bus.ts';
import type { RedisPair } from './redis/redis.ts';
import type { Storage } from './storage/storage.ts';
import type { TenantDirectory } from './tenant-directory.ts';

/** The services that features stand on. */
export interface Platform {
  config: Config;
  /** What `prepareDatabase` brings a database up to. */
  migrations: Migration[];
  queues: Queue[];
  log: Logger;
  metrics: Metrics;
  database: Database;
  redis: RedisPair | undefined;
  bus: Bus;
  changes: ChangeLog;
  tenants: TenantDirectory;
  jobs: Jobs;
  rateLimits: RateLimits;
  storage: Storage;
  outbound: Outbound;
  close(): Promise<void>;
}
