import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError } from '@rookery/protocol';
import type { Tx } from '../database/database.ts';
import { overloaded } from '../failures.ts';
import type { ChangeLog } from './change-log.ts';
import type { WriteTx } from './write-tx.ts';

interface BatchWork<Item, Facts, Result> {
  /** The characters of text in an item, which is what its work grows with. */
  lengthOf?(item: Item): number;
  /** Runs right behind the lock, in the same round trip. */
  read(tx: Tx, items: Item[]): Promise<Facts>;
  /** Gives each item its result or its refusal, in order. */
  write(tx: WriteTx, items: Item[], facts: Facts): Promise<(Result | ApiError)[]>;
}

interface Waiter<Item, Result> extends PromiseWithResolvers<Result> {
  item: Item;
}

const MAX_WAITING = 10_000;
/** With the node to itself, a tenant goes as fast as it can. */
const ALONE = { batch: 500, restMsPerItem: 0 };
/** Beside others, a flood takes small turns and leaves gaps. Its rate limit is lower still. */
const IN_COMPANY = { batch: 20, restMsPerItem: 0.5 };
const COMPANY_MS = 1000;
/** A batch is worked through without a pause, so it closes once it holds this much text. */
const BATCH_CHARACTERS = 64_000;

/** The items that wait on one node. */
class Batches<Item, Facts, Result> {
  readonly #changes: ChangeLog;
  readonly #work: BatchWork<Item, Facts, Result>;
  readonly #waiting = new Map<number, Waiter<Item, Result>[]>();
  #lastTenantId: number | undefined;
  #inCompanyUntil = 0;

  constructor(changes: ChangeLog, work: BatchWork<Item, Facts, Result>) {
    this.#changes = changes;
    this.#work = work;
  }

  add(tenantId: number, item: Item): Promise<Result> {
    const waiting = this.#waiting.get(tenantId) ?? [];
    if (waiting.length >= MAX_WAITING) return Promise.reject(overloaded());
    if (tenantId !== (this.#lastTenantId ?? tenantId))
      this.#inCompanyUntil = performance.now() + COMPANY_MS;
    this.#lastTenantId = tenantId;

    const waiter = { item, ...Promise.withResolvers<Result>() };
    waiting.push(waiter);
    if (!this.#waiting.has(tenantId)) void this.#commitAll(tenantId, waiting);
    return waiter.promise;
  }

  async #commitAll(tenantId: number, waiting: Waiter<Item, Result>[]): Promise<void> {
    this.#waiting.set(tenantId, waiting);
    while (waiting.length > 0) {
      const pace = performance.now() < this.#inCompanyUntil ? IN_COMPANY : ALONE;
      const restMs = pace.restMsPerItem * (await this.#commitSome(tenantId, waiting, pace.batch));
      if (restMs >= 1) await sleep(restMs);
    }
    this.#waiting.delete(tenantId);
  }

  #batchSize(waiting: Waiter<Item, Result>[], most: number): number {
    let characters = 0;
    const last = waiting.findIndex(({ item }, at) => {
      characters += this.#work.lengthOf?.(item) ?? 0;
      return at + 1 >= most || characters >= BATCH_CHARACTERS;
    });
    return last < 0 ? waiting.length : last + 1;
  }

  /** Returns how many it has committed. */
  async #commitSome(
    tenantId: number,
    waiting: Waiter<Item, Result>[],
    most: number,
  ): Promise<number> {
    let batch: Waiter<Item, Result>[] | undefined;
    // Taken only once the transaction has begun, to include all that arrived while waiting for it.
    const items = (): Item[] => {
      batch ??= waiting.splice(0, this.#batchSize(waiting, most));
      return batch.map((waiter) => waiter.item);
    };
    try {
      const results = await this.#changes.writeBriefly(
        tenantId,
        (tx) => this.#work.read(tx, items()),
        (tx, facts) => this.#work.write(tx, items(), facts),
      );
      for (const [at, result] of results.entries()) {
        if (result instanceof ApiError) batch?.[at]?.reject(result);
        else batch?.[at]?.resolve(result);
      }
      return results.length;
    } catch (error) {
      for (const waiter of batch ?? waiting.splice(0)) waiter.reject(error);
      return 0;
    }
  }
}

/**
 * Items that arrive while a tenant's transaction runs commit together in its next one, so a busy
 * tenant pays for one lock and one flush to disk, however many items there are.
 */
export function groupCommit<Item, Facts, Result>(
  work: BatchWork<Item, Facts, Result>,
): (changes: ChangeLog, tenantId: number, item: Item) => Promise<Result> {
  const nodes = new WeakMap<ChangeLog, Batches<Item, Facts, Result>>();
  return (changes, tenantId, item) => {
    const batches = nodes.get(changes) ?? new Batches(changes, work);
    nodes.set(changes, batches);
    return batches.add(tenantId, item);
  };
}
