import { sql } from 'kysely';
import { collectDefaultMetrics, Registry } from 'prom-client';
import type { Cluster, OnNode, Platform } from '../platform/index.ts';

/** Memory, CPU and event-loop delay belong to the process, however many nodes run in it. */
const ofProcess = new Registry();

export function measureProcess(): void {
  if (ofProcess.getMetricsAsArray().length === 0) collectDefaultMetrics({ register: ofProcess });
}

interface Backlog {
  queue: string;
  depth: number;
  age: number;
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

async function backlogsOn({ owner }: Cluster): Promise<Backlog[]> {
  const { rows } = await sql<Backlog>`
    select queue.name as queue, due.* from pgboss.queue, lateral (
      select count(*) as depth, coalesce(date_part('epoch', now() - min(start_after)), 0) as age
      from pgboss.job where name = queue.name and state < 'active' and start_after <= now()
    ) due
    where not starts_with(queue.name, '__')
  `.execute(owner);
  return rows;
}

async function sampleQueues({ metrics }: Platform, clusters: Cluster[]): Promise<void> {
  const backlogs = (await Promise.all(clusters.map(backlogsOn))).flat();
  for (const [queue, parts] of Map.groupBy(backlogs, (backlog) => backlog.queue)) {
    metrics.queueDepth.set({ queue }, sum(parts.map(({ depth }) => depth)));
    metrics.queueAge.set({ queue }, Math.max(...parts.map(({ age }) => age)));
  }
}

/** Answers promptly whatever is down, since that is when it matters. */
export async function scrape({ platform, realtime, reply }: OnNode): Promise<string> {
  const { database, metrics, redis, log } = platform;
  const pools = database.clusters.map(({ pool }) => pool);
  metrics.sockets.set(realtime.hub.connections().length);
  metrics.tenants.set(realtime.hub.tenants.size);
  metrics.poolWaiting.set(sum(database.clusters.map((cluster) => cluster.waitingCount)));
  metrics.poolInUse.set(sum(pools.map((pool) => pool.totalCount - pool.idleCount)));
  metrics.redisUp.set(Number(!redis || redis.commands.status === 'ready'));

  const up = await Promise.all(database.clusters.map(({ health }) => health.isUp()));
  metrics.databaseUp.set(Number(up.every(Boolean)));
  const free = database.clusters.filter(({ pool }, at) => up[at] && pool.waitingCount === 0);
  await sampleQueues(platform, free).catch((err) =>
    log.warn({ err }, 'the queues were not measured'),
  );

  reply.type(metrics.registry.contentType);
  return Registry.merge([metrics.registry, ofProcess]).metrics();
}
