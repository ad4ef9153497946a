import { sql } from 'kysely';
import { collectDefaultMetrics, Registry } from 'prom-client';
import type { OnNode } from '../platform/http/route.ts';
import type { Platform } from '../platform/platform.ts';

/** Memory, CPU and event-loop delay belong to the process, however many nodes run in it. */
const ofProcess = new Registry();

export function measureProcess(): void {
  if (ofProcess.getMetricsAsArray().length === 0) collectDefaultMetrics({ register: ofProcess });
}

async function sampleQueues({ database, metrics }: Platform): Promise<void> {
  const { rows } = await sql<{ queue: string; depth: number; age: number }>`
    select queue.name as queue, due.* from pgboss.queue, lateral (
      select count(*) as depth, coalesce(date_part('epoch', now() - min(start_after)), 0) as age
      from pgboss.job where name = queue.name and state < 'active' and start_after <= now()
    ) due
    where not starts_with(queue.name, '__')
  `.execute(database.owner);
  for (const { queue, depth, age } of rows) {
    metrics.queueDepth.set({ queue }, depth);
    metrics.queueAge.set({ queue }, age);
  }
}

/** Answers promptly whatever is down, since that is when it matters. */
export async function scrape({ platform, realtime, reply }: OnNode): Promise<string> {
  const { database, metrics, redis, log } = platform;
  const { pool } = database;
  metrics.sockets.set(realtime.hub.connections().length);
  metrics.tenants.set(realtime.hub.tenants.size);
  metrics.poolWaiting.set(pool.waitingCount);
  metrics.poolInUse.set(pool.totalCount - pool.idleCount);
  metrics.redisUp.set(Number(!redis || redis.commands.status === 'ready'));

  const databaseIsUp = await database.health.isUp();
  metrics.databaseUp.set(Number(databaseIsUp));
  if (databaseIsUp && pool.waitingCount === 0) {
    await sampleQueues(platform).catch((err) => log.warn({ err }, 'the queues were not measured'));
  }

  reply.type(metrics.registry.contentType);
  return Registry.merge([metrics.registry, ofProcess]).metrics();
}
