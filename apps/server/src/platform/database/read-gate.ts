import { overloaded } from '../failures.ts';

const PATIENCE_MS = 5000;

/**
 * Lets only so much ordinary work at the pool at a time. The rest waits here and not in the pool's
 * queue, so a send always finds a connection, however many reads are waiting.
 */
export class ReadGate {
  readonly #waiting = new Set<() => void>();
  #free: number;

  constructor(size: number) {
    this.#free = size;
  }

  get waitingCount(): number {
    return this.#waiting.size;
  }

  async run<T>(work: () => Promise<T>): Promise<T> {
    if (this.#free > 0) this.#free--;
    else await this.#turn();
    try {
      return await work();
    } finally {
      const [admitNext] = this.#waiting;
      if (admitNext) admitNext();
      else this.#free++;
    }
  }

  #turn(): Promise<void> {
    return new Promise((resolve, reject) => {
      const givingUp = setTimeout(() => {
        this.#waiting.delete(admit);
        reject(overloaded());
      }, PATIENCE_MS);
      const admit = (): void => {
        this.#waiting.delete(admit);
        clearTimeout(givingUp);
        resolve();
      };
      this.#waiting.add(admit);
    });
  }
}
