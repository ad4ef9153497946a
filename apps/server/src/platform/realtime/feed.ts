import { type Entry, seqBefore } from '../changes/entries.ts';

interface FeedHooks {
  /** Reads a stretch of the log, or its beginning. Nothing, if it is gone. */
  read(after: number, upTo: number): Promise<Entry[] | undefined>;
  /** Gets every entry once, in order. */
  pass(entries: Entry[]): void;
  /** Postgres lacks entries that the feed has passed on or is waiting for. */
  lost(): void;
  failed(error: unknown): void;
}

/** Publications from two nodes can overtake each other, so a gap often closes by itself. */
const GRACE_MS = 40;
const MAX_EARLY = 20_000;

/** Turns what Redis happens to deliver into a tenant's whole log, filling gaps from Postgres. */
export class Feed {
  readonly #hooks: FeedHooks;
  /** By the seq before each. */
  readonly #early = new Map<number, Entry>();
  /** The last seq that was passed on. Unknown until `start`. */
  #seq: number | undefined;
  #head = 0;
  #filling: NodeJS.Timeout | undefined;
  #stopped = false;

  constructor(hooks: FeedHooks) {
    this.#hooks = hooks;
  }

  /** The newest seq that is known to have been committed. */
  get head(): number {
    return this.#head;
  }

  /** Passes on what follows `seq`. Only the first call counts. */
  start(seq: number): void {
    if (this.#seq !== undefined) return;
    this.#seq = seq;
    this.#head = Math.max(this.#head, seq);
    this.receive([...this.#early.values()]);
  }

  receive(entries: Entry[]): void {
    // What is dropped here is read from Postgres in its turn.
    if (this.#early.size > MAX_EARLY) this.#early.clear();
    for (const entry of entries) {
      if (entry.seq > (this.#seq ?? 0)) this.#early.set(seqBefore(entry), entry);
      else this.#early.delete(seqBefore(entry));
      this.#head = Math.max(this.#head, entry.seq);
    }
    this.#advance();
  }

  /** Learns from Postgres how far the log goes, which reveals a lost last publication. */
  expect(head: number): void {
    this.#head = Math.max(this.#head, head);
    this.#advance();
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#filling);
  }

  #advance(): void {
    if (this.#seq === undefined || this.#stopped) return;
    const ready: Entry[] = [];
    for (let next = this.#early.get(this.#seq); next; next = this.#early.get(next.seq)) {
      this.#early.delete(this.#seq);
      this.#seq = next.seq;
      ready.push(next);
    }
    if (ready.length > 0) this.#hooks.pass(ready);
    const head = this.#head;
    if (head > this.#seq) this.#filling ??= setTimeout(() => void this.#fill(head), GRACE_MS);
  }

  async #fill(upTo: number): Promise<void> {
    try {
      while (this.#seq !== undefined && this.#seq < upTo && !this.#stopped) {
        const entries = await this.#hooks.read(this.#seq, upTo);
        if (!entries) return this.#hooks.lost();
        this.receive(entries);
      }
      this.#filling = undefined;
      this.#advance();
    } catch (error) {
      // The next poll of the head tries again.
      this.#filling = undefined;
      this.#hooks.failed(error);
    }
  }
}
