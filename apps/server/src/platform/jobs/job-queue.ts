import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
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

interface Worker {
  id: string;
  isBusy: boolean;
}

const LOOK_MS = 1000;
/** A worker's fetch is costly to plan, so workers sleep until one cheap query finds work for them. */
const ASLEEP = { pollingIntervalSeconds: 600 };

/** The queue of one Postgres cluster. It holds no session state, so it works through PgBouncer. */
export class JobQueue {
  readonly boss: PgBoss;
  readonly #cluster: Cluster;
  readonly #workers = new Map<string, Worker[]>();
  readonly #log: Logger;
  readonly #metrics: Metrics;
  #lookout: NodeJS.Timeout | undefined;

  constructor(cluster: Cluster, log: Logger, metrics: Metrics) {
    this.#cluster = cluster;
    this.#log = log;
    this.#metrics = metrics;
    this.boss = new PgBoss({
      db: { executeSql: (text, values) => cluster.pool.query(text, values) },
      createSchema: false,
      // A job whose node has died goes back in the queue at the next of these checks.
      superviseIntervalSeconds: 10,
      monitorIntervalSeconds: 10,
      // No job here depends on another.
      flowIntervalSeconds: 3600,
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

  /** Spares work that this node has just queued the wait for the next look. */
  wake(queue: string): void {
    const worker = this.#workers.get(queue)?.find(({ isBusy }) => !isBusy);
    if (worker) this.boss.notifyWorker(worker.id);
  }

  async work(queue: Queue, run: (tenantId: number, data: object) => Promise<void>): Promise<void> {
    for (let count = 0; count < (queue.concurrency ?? 2); count++) {
      await this.#hire<Payload>(queue, ({ tenantId, data }) =>
        this.#logged(queue, tenantId, run(tenantId, data)),
      );
    }
  }

  async repeat(queue: Queue, cron: string, run: () => Promise<void>): Promise<void> {
    await this.boss.schedule(queue.name, cron);
    await this.#hire(queue, () => this.#logged(queue, undefined, run()));
  }

  stop(): Promise<void> {
    this.#workers.clear();
    clearTimeout(this.#lookout);
    return this.boss.stop({ timeout: 5000 });
  }

  async #hire<Data extends object>(
    { name }: Queue,
    run: (data: Data) => Promise<void>,
  ): Promise<void> {
    const worker = { id: '', isBusy: false };
    worker.id = await this.boss.work<Data>(
      name,
      { ...ASLEEP, groupConcurrency: 1 },
      async (jobs) => {
        worker.isBusy = true;
        // More may be waiting: another worker looks now, and this one when it has finished.
        this.wake(name);
        try {
          for (const { data } of jobs) await run(data);
        } finally {
          worker.isBusy = false;
          this.boss.notifyWorker(worker.id);
        }
      },
    );
    this.#workers.set(name, [...(this.#workers.get(name) ?? []), worker]);
    this.#lookout ??= setTimeout(() => void this.#lookForWork(), LOOK_MS);
  }

  async #lookForWork(): Promise<void> {
    try {
      const { rows } = await sql<{ queue: string }>`
        select queue from unnest(${[...this.#workers.keys()]}::text[]) queue, lateral (
          select from pgboss.job
          where name = queue and state in ('created', 'retry') and not blocked and start_after <= now()
          limit 1) due
      `.execute(this.#cluster.owner);
      for (const { queue } of rows) this.wake(queue);
    } catch (err) {
      this.#log.warn({ err }, 'the job queue could not be read');
    }
    if (this.#workers.size > 0) this.#lookout?.refresh();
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
