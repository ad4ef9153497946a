import type { Cluster } from '../database/cluster.ts';
import type { Platform } from '../platform.ts';

/** Background work for one tenant. It runs on any node, at least once, so it must bear repeating. */
export interface Job<Data extends object = object> {
  name: string;
  /** `data` holds ids, never text: the queue is outside row security and outlives an erasure. */
  run(platform: Platform, tenantId: number, data: Data): Promise<void>;
  /** Retries back off, up to an hour apart. The default is 10. */
  retries?: number;
  /** How many run at once on a node. One tenant gets one of them at a time. The default is 2. */
  concurrency?: number;
}

/** Work for a whole Postgres cluster, run by one node at each tick. It must not visit idle tenants. */
export interface Routine {
  name: string;
  cron: string;
  run(platform: Platform, cluster: Cluster): Promise<void>;
}
