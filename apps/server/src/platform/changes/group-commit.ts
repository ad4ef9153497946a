import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError } from '@rookery/protocol';
import { overloaded } from '../failures.ts';

/** Commits items of one tenant together, and gives each its result or its refusal, in order. */
type Commit<Item, Result> = (tenantId: number, items: Item[]) => Promise<(Result | ApiError)[]>;

interface Waiter<Item, Result> extends PromiseWithResolvers<Result> {
  item: Item;
  characters: number;
}

const MAX_WAITING = 10_000;
/** With the node to itself, a tenant goes as fast as it can. */
const ALONE = { batch: 500, restMsPerItem: 0 };
/** Beside others, a flood takes small turns and leaves gaps. Its rate limit is lower still. */
const BESIDE_OTHERS = { batch: 20, restMsPerItem: 0.5 };
/** A crowd commits in halves, so that Postgres stores the one while the node answers the other. */
const SMALLEST_HALF = 32;
/** A node counts as shared for this long after one tenant's item has followed another's. */
const SHARED_MS = 1000;
/** A batch is worked through without a pause, so it closes once it holds this much text. */
const BATCH_CHARACTERS = 64_000;

function batchSize(waiting: { characters: number }[], most: number): number {
  let total = 0;
  const last = waiting.findIndex(({ characters }, at) => {
    total += characters;
    return at + 1 >= most || total >= BATCH_CHARACTERS;
  });
  return last < 0 ? waiting.length : last + 1;
}

/**
 * Runs one commit for each tenant at a time. Items that arrive meanwhile go together in the next, so
 * a busy tenant pays for one lock and one flush to disk, however many items there are.
 */
export class GroupCommit<Item, Result> {
  readonly #commit: Commit<Item, Result>;
  readonly #waiting = new Map<number, Waiter<Item, Result>[]>();
  #lastTenantId: number | undefined;
  #sharedUntil = 0;

  constructor(commit: Commit<Item, Result>) {
    this.#commit = commit;
  }

  add(tenantId: number, item: Item, characters = 0): Promise<Result> {
    const waiting = this.#waiting.get(tenantId) ?? [];
    if (waiting.length >= MAX_WAITING) return Promise.reject(overloaded());
    if (tenantId !== (this.#lastTenantId ?? tenantId))
      this.#sharedUntil = performance.now() + SHARED_MS;
    this.#lastTenantId = tenantId;

    const { promise, resolve, reject } = Promise.withResolvers<Result>();
    waiting.push({ item, characters, promise, resolve, reject });
    if (!this.#waiting.has(tenantId)) void this.#commitAll(tenantId, waiting);
    return promise;
  }

  async #commitAll(tenantId: number, waiting: Waiter<Item, Result>[]): Promise<void> {
    this.#waiting.set(tenantId, waiting);
    let batch: Waiter<Item, Result>[] = [];
    while (waiting.length > 0) {
      const pace = performance.now() < this.#sharedUntil ? BESIDE_OTHERS : ALONE;
      const half = Math.max(SMALLEST_HALF, (waiting.length + batch.length) / 2);
      batch = waiting.splice(0, batchSize(waiting, Math.min(pace.batch, half)));
      const answer = await this.#commitBatch(tenantId, batch);
      // The next batch needs a turn of the event loop to leave, and goes before these answers.
      if (waiting.length > 0) setImmediate(() => setImmediate(answer));
      else answer();
      const restMs = pace.restMsPerItem * batch.length;
      if (restMs >= 1) await sleep(restMs);
    }
    this.#waiting.delete(tenantId);
  }

  /** Resolves to a function that gives the batch's callers their results. */
  async #commitBatch(tenantId: number, batch: Waiter<Item, Result>[]): Promise<() => void> {
    try {
      const items = batch.map(({ item }) => item);
      const results = await this.#commit(tenantId, items);
      return () => {
        for (const [at, result] of results.entries()) {
          if (result instanceof ApiError) batch[at]?.reject(result);
          else batch[at]?.resolve(result);
        }
      };
    } catch (error) {
      return () => {
        for (const waiter of batch) waiter.reject(error);
      };
    }
  }
}
