import { applyEvents, applyReadPositions } from '@rookery/client';
import { ApiError, type Snapshot } from '@rookery/protocol';
import { expect, vi } from 'vitest';
import { Listener } from './listener.ts';
import type { Person } from './person.ts';

const PATIENCE = { timeout: 5000, interval: 20 };

interface View {
  old: Snapshot;
  listener: Listener;
}

/** Checks, with the client's real reducer, that old state plus events equals a fresh `/api/sync`. */
export class Mirror {
  readonly #person: Person;
  /** The last snapshot that was loaded, and the socket that follows it. */
  #view: View;
  #reloading: Promise<void> = Promise.resolve();
  #isClosed = false;

  private constructor(person: Person, old: Snapshot) {
    this.#person = person;
    this.#view = this.#follow(old);
  }

  static async of(person: Person): Promise<Mirror> {
    const mirror = new Mirror(person, await person.api('GET /api/sync'));
    await mirror.#view.listener.opened();
    return mirror;
  }

  /** Both for the events that arrived live and for the same stretch replayed now. */
  async check(): Promise<void> {
    await vi.waitFor(async () => {
      await this.#reloading;
      await this.#expectCurrent(this.#view);
    }, PATIENCE);
    const replayed = this.#listen(this.#view.old);
    try {
      await replayed.listener.opened();
      // The log no longer holds this stretch, so there is no replay to check.
      if (replayed.listener.payloadsOf('resync').length > 0) return;
      await vi.waitFor(() => this.#expectCurrent(replayed), PATIENCE);
    } catch (error) {
      if (!isShutOut(error)) throw error;
    } finally {
      replayed.listener.socket.close();
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#view.listener.socket.close();
  }

  #listen(old: Snapshot): View {
    const { url, token } = this.#person;
    return { old, listener: new Listener(url, { token, cursor: old.cursor }) };
  }

  /** As a client does, it answers `resync` by loading a new snapshot and following that. */
  #follow(old: Snapshot): View {
    const view = this.#listen(old);
    view.listener.socket.once('resync', () => {
      this.#reloading = this.#reload();
      // The next check reports the failure.
      this.#reloading.catch(() => undefined);
    });
    // A socket that is closed while it is being admitted hears nothing, and a client tries again.
    view.listener.socket.once('disconnect', () => {
      if (view.listener.heard.length === 0 && !this.#isClosed) this.#view = this.#follow(old);
    });
    return view;
  }

  async #reload(): Promise<void> {
    try {
      const fresh = await this.#person.api('GET /api/sync');
      if (!this.#isClosed) this.#view = this.#follow(fresh);
    } catch (error) {
      if (!isShutOut(error)) throw error;
    }
  }

  async #expectCurrent({ old, listener }: View): Promise<void> {
    try {
      const fresh = await this.#person.api('GET /api/sync');
      const { positions } = await this.#person.api('GET /api/read-positions');
      const derived = applyReadPositions(applyEvents(old, listener.events), positions);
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
