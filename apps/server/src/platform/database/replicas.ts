import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError } from '@rookery/protocol';
import type { Metrics } from '../metrics.ts';
import type { Cluster } from './cluster.ts';
import type { Tx } from './tx.ts';

declare module './calls.ts' {
  interface Procedures {
    /** Null if the tenant is not there. */
    newest_seq(given: null): number | null;
  }
}

/** A replica that takes longer than this is no help, and may be frozen. */
const PATIENCE_MS = 2000;

/** The read replicas of one cluster, which take turns. */
export class Replicas {
  readonly all: Cluster[];
  readonly #metrics: Metrics;
  #turn = 0;

  constructor(all: Cluster[], metrics: Metrics) {
    this.all = all;
    this.#metrics = metrics;
  }

  get anyInService(): boolean {
    return this.all.some((replica) => replica.inService);
  }

  /** Reads from a snapshot that has reached `seq`. Nothing, if the next replica cannot give one. */
  async read<T>(
    tenantId: number,
    seq: number,
    work: (tx: Tx) => Promise<T>,
  ): Promise<{ result: T } | undefined> {
    const serving = this.all.filter((replica) => replica.inService);
    const reading = serving[this.#turn++ % serving.length]?.read(tenantId, async (tx) =>
      ((await tx.call('newest_seq', null)) ?? -1) >= seq ? { result: await work(tx) } : 'behind',
    );
    const over = new AbortController();
    const outcome = await Promise.race([reading, sleep(PATIENCE_MS, undefined, over)])
      .catch((error) => {
        if (error instanceof ApiError && error.status < 500) throw error;
      })
      .finally(() => over.abort());
    const served = typeof outcome === 'object';
    this.#metrics.replicaReads.inc({ outcome: served ? 'served' : (outcome ?? 'failed') });
    return served ? outcome : undefined;
  }
}
