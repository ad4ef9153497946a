import { randomUUID } from 'node:crypto';
import { fromKysely, PgBoss } from 'pg-boss';
import type { Logger } from 'pino';
import type { Cluster } from '../database/cluster.ts';
import type { Tx } from '../database/database.ts';
import type { Metrics } from '../metrics.ts';

/** What the queue must know of a kind of work. */
export interface Queue {
  name: string;
  retries?: number;
  concurrency?: number;
}

export interface Order {
  queue: string;
  data: object;
  startAfter?: Date;
  key?: string;
}

interface Payload {
  tenantId: number;
  data: object;
}

/** The queue of one Postgres cluster. It holds no session state, so it works through PgBouncer. */
export class JobQueue {
  readonly boss: PgBoss;
  readonly #workers = new Map<string, string>();
  readonly #log: Logger;
  readonly #metrics: Metrics;

  constructor(cluster: Cluster, log: Logger, metrics: Metrics) {
    this.#log = log;
    this.#metrics = metrics;
    this.boss = new PgBoss({
      db: { executeSql: (text, values) => cluster.pool.query(text, values) },
      createSchema: false,
      // A job whose node has died goes back in the queue at the next of these checks.
      superviseIntervalSeconds: 10,
      monitorIntervalSeconds: 10,
    });
    this.boss.on('error', (err) => log.warn({ err }, 'the job queue met an error'));
  }

  async start(queues: Queue[]): Promise<void> {
    await this.boss.start();
    const known = new Set((await this.boss.getQueues()).map(({ name }) => name));
    for (const { name, retries = 10 } of queues.filter(({ name }) => !known.has(name))) {
      await this.boss.createQueue(name, {
        policy: 'short',
        retryLimit: retries,
        retryDelay: 2,
        retryBackoff: true,
        retryDelayMax: 3600,
        heartbeatSeconds: 20,
        deleteAfterSeconds: 3600,
      });
    }
  }

  /** Queues work inside a transaction, so that it exists exactly if the transaction commits. */
  async add(tx: Pick<Tx, 'tenantId' | 'asOwner'>, orders: Order[]): Promise<void> {
    await tx.asOwner(async (db) => {
      for (const [queue, batch] of Map.groupBy(orders, (order) => order.queue)) {
        const jobs = batch.map(({ data, startAfter, key = randomUUID() }) => ({
          data: { tenantId: tx.tenantId, data } satisfies Payload,
          startAfter,
          singletonKey: `${tx.tenantId}:${key}`,
          group: { id: String(tx.tenantId) },
        }));
        await this.boss.insert(queue, jobs, { db: fromKysely(db) });
      }
    });
  }

  /** Spares work that this node has just queued the wait for the next poll. */
  wake(queue: string): void {
    const worker = this.#workers.get(queue);
    if (worker) this.boss.notifyWorker(worker);
  }

  async work(queue: Queue, run: (tenantId: number, data: object) => Promise<void>): Promise<void> {
    const options = { localConcurrency: queue.concurrency ?? 2, groupConcurrency: 1 };
    const worker = await this.boss.work<Payload>(queue.name, options, async (jobs) => {
      for (const { data: payload } of jobs) {
        await this.#logged(queue, payload.tenantId, run(payload.tenantId, payload.data));
      }
      this.wake(queue.name);
    });
    this.#workers.set(queue.name, worker);
  }

  async repeat(queue: Queue, cron: string, run: () => Promise<void>): Promise<void> {
    await this.boss.schedule(queue.name, cron);
    await this.boss.work(queue.name, { pollingIntervalSeconds: 30 }, () =>
      this.#logged(queue, undefined, run()),
    );
  }

  stop(): Promise<void> {
    return this.boss.stop({ timeout: 5000 });
  }

  /** The queue stores what a job throws, so it gets a bare error and the log gets the cause. */
  async #logged(queue: Queue, tenantId: number | undefined, run: Promise<void>): Promise<void> {
    try {
      await run;
    } catch (err) {
      this.#log.warn({ err, tenantId, job: queue.name }, 'a job failed');
      this.#metrics.jobFailures.inc({ queue: queue.name });
      throw new Error('See the log of the node that ran this job');
    }
  }
}
