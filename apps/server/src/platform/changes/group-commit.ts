import { ApiError } from '@rookery/protocol';
import type { Tx } from '../database/database.ts';
import { overloaded } from '../failures.ts';
import type { ChangeLog } from './change-log.ts';
import type { WriteTx } from './write-tx.ts';

interface BatchWork<Item, Facts, Result> {
  /** Runs right behind the lock, in the same round trip. */
  read(tx: Tx, items: Item[]): Promise<Facts>;
  /** Gives each item its result or its refusal, in order. */
  write(tx: WriteTx, items: Item[], facts: Facts): Promise<(Result | ApiError)[]>;
}

interface Waiter<Item, Result> extends PromiseWithResolvers<Result> {
  item: Item;
}

const MAX_BATCH = 500;
const MAX_WAITING = 10_000;

/**
 * Items that arrive while a tenant's transaction runs commit together in its next one, so a busy
 * tenant pays for one lock and one flush to disk, however many items there are.
 */
export function groupCommit<Item, Facts, Result>(
  work: BatchWork<Item, Facts, Result>,
): (changes: ChangeLog, tenantId: number, item: Item) => Promise<Result> {
  const waitingOn = new WeakMap<ChangeLog, Map<number, Waiter<Item, Result>[]>>();

  async function commitSome(
    changes: ChangeLog,
    tenantId: number,
    waiting: Waiter<Item, Result>[],
  ): Promise<void> {
    let batch: Waiter<Item, Result>[] | undefined;
    // Taken only once the transaction has begun, to include all that arrived while waiting for it.
    const items = (): Item[] => {
      batch ??= waiting.splice(0, MAX_BATCH);
      return batch.map((waiter) => waiter.item);
    };
    try {
      const results = await changes.writeBriefly(
        tenantId,
        (tx) => work.read(tx, items()),
        (tx, facts) => work.write(tx, items(), facts),
      );
      for (const [at, result] of results.entries()) {
        if (result instanceof ApiError) batch?.[at]?.reject(result);
        else batch?.[at]?.resolve(result);
      }
    } catch (error) {
      for (const waiter of batch ?? waiting.splice(0)) waiter.reject(error);
    }
  }

  return (changes, tenantId, item) => {
    const tenants = waitingOn.get(changes) ?? new Map<number, Waiter<Item, Result>[]>();
    waitingOn.set(changes, tenants);
    const waiting = tenants.get(tenantId) ?? [];
    if (waiting.length >= MAX_WAITING) return Promise.reject(overloaded());

    const waiter = { item, ...Promise.withResolvers<Result>() };
    waiting.push(waiter);
    if (!tenants.has(tenantId)) {
      tenants.set(tenantId, waiting);
      void (async (): Promise<void> => {
        while (waiting.length > 0) await commitSome(changes, tenantId, waiting);
        tenants.delete(tenantId);
      })();
    }
    return waiter.promise;
  };
}
