import { setTimeout as sleep } from 'node:timers/promises';
import type { Cluster } from './database/cluster.ts';
import { installFunctions } from './database/install-functions.ts';
import { applyMigrations } from './database/migrate.ts';
import type { Feature } from './feature.ts';
import { startWorkers } from './jobs/workers.ts';
import type { Platform } from './platform.ts';

/** How long a starting node waits for clusters other than the main one. */
const OTHERS_MS = 5000;
const RETRY_MS = 5000;

async function prepareCluster(
  { jobs, log, migrations, queues }: Platform,
  cluster: Cluster,
): Promise<string[]> {
  const applied = await applyMigrations(cluster, migrations, log);
  await installFunctions(cluster);
  await jobs.on(cluster.name).start(queues);
  return applied;
}

/** Brings every schema and job queue up to date, and returns the migrations that it applied. */
export async function prepareDatabase(platform: Platform): Promise<string[]> {
  const { clusters } = platform.database;
  const applied = await Promise.all(clusters.map((cluster) => prepareCluster(platform, cluster)));
  return [...new Set(applied.flat())];
}

async function takeIntoService(
  platform: Platform,
  cluster: Cluster,
  features: Feature[],
): Promise<void> {
  cluster.unprepared = true;
  await cluster.health.waitUntilUp(platform.log.child({ cluster: cluster.name }));
  await prepareCluster(platform, cluster);
  await startWorkers(platform, cluster, features);
  cluster.unprepared = false;
}

async function keepTrying(
  platform: Platform,
  cluster: Cluster,
  features: Feature[],
): Promise<void> {
  while (!cluster.pool.ending) {
    try {
      return await takeIntoService(platform, cluster, features);
    } catch (err) {
      platform.log.warn({ err, cluster: cluster.name }, 'a cluster could not be prepared');
      await sleep(RETRY_MS, undefined, { ref: false });
    }
  }
}

/** A node needs the main cluster to start. Another that is down joins when it is back. */
export async function prepareToServe(platform: Platform, features: Feature[]): Promise<void> {
  const { main, clusters } = platform.database;
  const others = Promise.all(
    clusters.slice(1).map((cluster) => keepTrying(platform, cluster, features)),
  );
  await takeIntoService(platform, main, features);
  await Promise.race([others, sleep(OTHERS_MS, undefined, { ref: false })]);
}
