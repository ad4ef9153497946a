import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError, isFailure } from '@rookery/protocol';
import { z } from 'zod';
import type { BatchReader } from './batches.ts';
import { now } from './clock.ts';
import { callApi, isPassing } from './http.ts';
import type { Inbox, Ledger } from './ledger.ts';
import { chatText } from './text.ts';
import { openWire, type Wire } from './wire.ts';

const RETRY_MS = 250;

const accepted = z.object({ message: z.object({ id: z.int() }) });

/** What the people of one run share. */
export interface Run {
  ledger: Ledger;
  /** Aborted when the run is over. */
  signal: AbortSignal;
  setbacks: { reconnects: number; rateLimited: number };
}

export interface Seat {
  url: string;
  groupId: number;
  token: string;
  /** The people whom messages may mention. */
  userIds: number[];
  inbox: Inbox;
  readBatch: BatchReader;
}

/** One socket. As the real client does, it resumes from its cursor and repeats unanswered sends. */
export class Person {
  readonly #run: Run;
  readonly #seat: Seat;
  readonly #unanswered = new Map<number, { body: object; answer(reply: unknown): void }>();
  #wire: Wire | undefined;
  #ready = false;
  #cursor: number | undefined;
  #requests = 0;

  constructor(run: Run, seat: Seat) {
    this.#run = run;
    this.#seat = seat;
  }

  /** Rejects if the first attempt fails, unless the server asks for another. */
  connect(): Promise<void> {
    return new Promise((resolve, reject) => {
      const { url } = this.#seat;
      const refused = (why: string): void =>
        reject(new Error(`Could not connect to ${url}: ${why}`));
      this.#open(resolve, refused);
    });
  }

  /** Sends one message, timed from `sentAt`, and resolves once it is acknowledged. */
  async speak(sentAt: number): Promise<void> {
    const { ledger, setbacks, signal } = this.#run;
    const message = ledger.send(this.#seat.inbox.audience, sentAt);
    const { groupId, userIds } = this.#seat;
    const body = { groupId, clientId: message.clientId, content: chatText(userIds) };
    for (;;) {
      const reply = await this.#request(body);
      if (!isFailure(reply))
        return ledger.acknowledge(message, accepted.parse(reply).message.id, now());
      const error = ApiError.from(reply);
      if (error.code === 'RATE_LIMITED') setbacks.rateLimited++;
      if (!isPassing(error)) throw new Error(`A message was refused: ${error.message}`);
      await sleep(error.retryAfter ? error.retryAfter * 1000 : RETRY_MS, undefined, { signal });
    }
  }

  /** Does one of the things that an open app does besides sending. */
  async browse(turn: number): Promise<void> {
    const paths = [`/api/messages/group/${this.#seat.groupId}`, '/api/sync', '/api/search?q=north'];
    if (this.#ready)
      this.#wire?.request(++this.#requests, 'typing', { groupId: this.#seat.groupId });
    await callApi(this.#seat, `GET ${paths[turn % paths.length]}`);
  }

  /** While the run lasts, it then connects again and resumes. */
  close(): void {
    this.#wire?.close();
  }

  #request(body: object): Promise<unknown> {
    const id = ++this.#requests;
    if (this.#ready) this.#wire?.request(id, 'message:send', body);
    return new Promise((answer) => this.#unanswered.set(id, { body, answer }));
  }

  #open(onReady?: () => void, onRefused?: (why: string) => void): void {
    if (this.#run.signal.aborted) return;
    const auth = { token: this.#seat.token, cursor: this.#cursor };
    this.#wire = openWire(this.#seat.url, auth, {
      ready: (cursor) => {
        this.#cursor = cursor;
        this.#ready = true;
        for (const [id, { body }] of this.#unanswered)
          this.#wire?.request(id, 'message:send', body);
        onReady?.();
      },
      batch: (frame) => this.#receive(frame),
      acknowledged: (id, reply) => {
        this.#unanswered.get(id)?.answer(reply);
        this.#unanswered.delete(id);
      },
      // It carries on from now, and the ledger counts what was skipped as missing.
      resync: () => {
        this.#cursor = undefined;
        this.close();
      },
      closed: (reason) => {
        const wasReady = this.#ready;
        this.#ready = false;
        if (this.#run.signal.aborted) return;
        if (onRefused && !wasReady && !isPassing(reason)) return onRefused(reason.message);
        if (wasReady) this.#run.setbacks.reconnects++;
        const again = (): void => (wasReady ? this.#open() : this.#open(onReady, onRefused));
        setTimeout(again, RETRY_MS * (1 + Math.random()));
      },
    });
  }

  #receive(frame: Buffer): void {
    const receivedAt = now();
    const { inbox, readBatch } = this.#seat;
    const { messages, lastSeq } = readBatch(frame);
    for (const { message, seq } of messages)
      this.#run.ledger.deliver(inbox, message, seq, receivedAt);
    this.#cursor = Math.max(this.#cursor ?? 0, lastSeq);
  }
}
