import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import type { Logger } from 'pino';
import { classify } from './pool.ts';

const PROBE_MS = 2000;
const TRUSTED_MS = 500;
const WATCH_MS = 1000;
const RETRY_MS = 500;
const ATTEMPTS_PER_WARNING = 20;

/** Whether the database answers. A long queue for connections is not the same as no answer. */
export class DatabaseHealth {
  /** What `watch` last found. */
  seemsUp = true;
  readonly #pool: pg.Pool;
  #lastAnswer = Number.NEGATIVE_INFINITY;
  #probe: Promise<void> | undefined;

  constructor(pool: pg.Pool) {
    this.#pool = pool;
  }

  /** Call when the database has just answered. */
  answered(): void {
    this.#lastAnswer = performance.now();
  }

  async isUp(): Promise<boolean> {
    const since = performance.now() - TRUSTED_MS;
    if (this.#lastAnswer > since) return true;
    this.#probe ??= this.#pool
      .query('select 1')
      .then(
        () => this.answered(),
        () => undefined,
      )
      .finally(() => {
        this.#probe = undefined;
      });
    await Promise.race([this.#probe, sleep(PROBE_MS, undefined, { ref: false })]);
    return this.#lastAnswer > since;
  }

  /** Keeps `seemsUp` current until the pool ends. */
  watch(): void {
    setTimeout(async () => {
      if (this.#pool.ending) return;
      this.seemsUp = await this.isUp();
      this.watch();
    }, WATCH_MS).unref();
  }

  /** Waits out an outage, however long. A refusal that waiting cannot cure is thrown. */
  async waitUntilUp(log: Logger): Promise<void> {
    for (let attempt = 0; ; attempt++) {
      try {
        await this.#pool.query('select 1');
        return;
      } catch (err) {
        if (this.#pool.ending || classify(err) instanceof pg.DatabaseError) throw err;
        if (attempt % ATTEMPTS_PER_WARNING === 0) log.warn({ err }, 'waiting for the database');
        await sleep(RETRY_MS);
      }
    }
  }
}
