import { setTimeout as sleep } from 'node:timers/promises';
import { queryBuilder } from './builder.ts';
import type { Cluster } from './cluster.ts';
import { unavailable } from './pool.ts';
import type { OwnerDb, Tx } from './tx.ts';

/** How long the main cluster has to answer before the copies are asked as well. */
const HEAD_START_MS = 250;

type Find<T> = (db: OwnerDb) => Promise<T | undefined>;

/**
 * The `tenants` and `placements` tables. The main cluster has every row, which keeps names unique.
 * Each other cluster has a copy of its own tenants' rows, so that they carry on without it.
 */
export class Directory {
  readonly #main: Cluster;
  readonly #others: Cluster[];

  constructor(main: Cluster, others: Cluster[]) {
    this.#main = main;
    this.#others = others;
  }

  /** Only the main cluster can say that there is no such row. */
  async find<T>(find: Find<T>): Promise<T | undefined> {
    if (this.#others.length === 0) return find(this.#main.owner);
    if (!this.#main.inService) return this.#findCopy(find);
    const answered = new AbortController();
    const copy = sleep(HEAD_START_MS, find, answered).then((late) => this.#findCopy(late));
    return Promise.any([find(this.#main.owner), copy])
      .catch(() => Promise.reject(unavailable()))
      .finally(() => answered.abort());
  }

  /** Runs `work`, and repeats its edits of a copy on the main cluster, which may refuse them. */
  async keepInStep<T>(tx: Tx, work: (tx: Tx) => Promise<T>): Promise<T> {
    if (tx.cluster === this.#main.name) return work(tx);
    const edits: Find<unknown>[] = [];
    const inDirectory: Tx['inDirectory'] = (edit) => {
      edits.push(edit);
      return tx.asOwner(edit);
    };
    const result = await work({ ...tx, inDirectory });
    if (edits.length === 0) return result;
    if (!this.#main.inService) throw unavailable();
    await this.#main.transaction('begin', async (send) => {
      for (const edit of edits) await edit(queryBuilder(send));
    });
    return result;
  }

  #findCopy<T>(find: Find<T>): Promise<T> {
    const searches = this.#others
      .filter((cluster) => cluster.inService)
      .map(async ({ owner }) => (await find(owner)) ?? Promise.reject());
    return Promise.any(searches).catch(() => Promise.reject(unavailable()));
  }
}
