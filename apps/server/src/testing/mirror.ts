import { applyEvents, applyReadPositions } from '@rookery/client';
import { ApiError, type Snapshot } from '@rookery/protocol';
import { expect, vi } from 'vitest';
import { Listener } from './listener.ts';
import type { Person } from './person.ts';

/** Checks, with the client's real reducer, that old state plus events equals a fresh `/api/sync`. */
export class Mirror {
  readonly #person: Person;
  readonly #old: Snapshot;
  readonly #live: Listener;

  private constructor(person: Person, old: Snapshot) {
    this.#person = person;
    this.#old = old;
    this.#live = this.#listen();
  }

  static async of(person: Person): Promise<Mirror> {
    const mirror = new Mirror(person, await person.api('GET /api/sync'));
    await mirror.#live.opened();
    return mirror;
  }

  /** Both for the events that arrived live and for the same stretch replayed now. */
  async check(): Promise<void> {
    await vi.waitFor(() => this.#expectCurrent(this.#live), { timeout: 5000, interval: 20 });
    const replayed = this.#listen();
    try {
      await replayed.opened();
      await vi.waitFor(() => this.#expectCurrent(replayed), { timeout: 5000, interval: 20 });
    } catch (error) {
      if (!isShutOut(error)) throw error;
    } finally {
      replayed.socket.close();
    }
  }

  close(): void {
    this.#live.socket.close();
  }

  #listen(): Listener {
    return new Listener(this.#person.url, { token: this.#person.token, cursor: this.#old.cursor });
  }

  async #expectCurrent(listener: Listener): Promise<void> {
    if (listener.payloadsOf('resync').length > 0) return;
    try {
      const fresh = await this.#person.api('GET /api/sync');
      const { positions } = await this.#person.api('GET /api/read-positions');
      const derived = applyReadPositions(applyEvents(this.#old, listener.events), positions);
      // A cursor also moves for entries that this person does not hear.
      expect({ ...derived, cursor: fresh.cursor }).toEqual(fresh);
    } catch (error) {
      if (!isShutOut(error)) throw error;
      expect(listener.socket.connected, 'the socket of someone who is shut out').toBe(false);
    }
  }
}

function isShutOut(error: unknown): boolean {
  return error instanceof ApiError && [401, 403, 404].includes(error.status);
}
