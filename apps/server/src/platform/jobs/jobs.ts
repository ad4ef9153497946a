import type { Logger } from 'pino';
import { MAIN } from '../database/addresses.ts';
import type { Database, Tx } from '../database/database.ts';
import type { Metrics } from '../metrics.ts';
import { JobQueue, type Order } from './job-queue.ts';

/** A tenant's jobs wait on its own cluster, so that they commit with what they follow from. */
export class Jobs {
  readonly #queues: Map<string, JobQueue>;

  constructor({ clusters }: Database, log: Logger, metrics: Metrics) {
    this.#queues = new Map(
      clusters.map((cluster) => [cluster.name, new JobQueue(cluster, log, metrics)]),
    );
  }

  on(cluster: string = MAIN): JobQueue {
    const queue = this.#queues.get(cluster);
    if (!queue) throw new Error(`There is no cluster ${cluster}`);
    return queue;
  }

  async add(tx: Pick<Tx, 'tenantId' | 'cluster' | 'asOwner'>, orders: Order[]): Promise<void> {
    if (orders.length > 0) await this.on(tx.cluster).add(tx, orders);
  }

  wake(queue: string): void {
    for (const each of this.#queues.values()) each.wake(queue);
  }

  async stop(): Promise<void> {
    await Promise.all(this.#queues.values().map((queue) => queue.stop()));
  }
}
