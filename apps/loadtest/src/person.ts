import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError, type CommandInput, type CommandName, isFailure } from '@rookery/protocol';
import { z } from 'zod';
import type { Batch, BatchReader } from './batches.ts';
import type { Channel } from './channels.ts';
import { now } from './clock.ts';
import { callApi, isPassing } from './http.ts';
import type { Inbox } from './ledger.ts';
import { type Run, timed } from './run.ts';
import { chatText } from './text.ts';
import { openWire, type Wire } from './wire.ts';

const RETRY_MS = 250;

const accepted = z.object({ message: z.object({ id: z.int() }) });

function unlessRefused(reply: unknown): unknown {
  if (isFailure(reply)) throw ApiError.from(reply);
  return reply;
}

export interface Seat extends Pick<Channel, 'url' | 'groupId' | 'match'> {
  token: string;
  userId: number | undefined;
  /** The people whom messages may mention. */
  userIds: number[];
  inbox: Inbox;
  readBatch: BatchReader;
}

interface Draft {
  groupId: number;
  clientId: string;
  content: string;
}

/** What an app adds to a bare socket. */
export interface App {
  handshake: object;
  /** Takes the place of sending over the socket. */
  send(draft: Draft): Promise<unknown>;
  ready(): void;
  received(batch: Batch): void;
}

/** One socket. As the real client does, it resumes from its cursor and repeats unanswered sends. */
export class Person {
  readonly #run: Run;
  readonly #seat: Seat;
  readonly #unanswered = new Map<number, { body: object; answer(reply: unknown): void }>();
  readonly #app: App | undefined;
  readonly #commands = new Map<number, (reply: unknown) => void>();
  #wire: Wire | undefined;
  #ready = false;
  #cursor: number | undefined;
  #requests = 0;

  constructor(run: Run, seat: Seat, app?: App) {
    this.#run = run;
    this.#seat = seat;
    this.#app = app;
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
      const reply = await (this.#app?.send(body) ?? this.#request(body)).catch((error) => error);
      if (!(reply instanceof Error))
        return ledger.acknowledge(message, accepted.parse(reply).message.id, now());
      // Any other error is the network's or the proxy's, and the same id makes a repeat safe.
      const refusal = reply instanceof ApiError ? reply : undefined;
      if (refusal?.code === 'RATE_LIMITED') setbacks.rateLimited++;
      if (refusal && !isPassing(refusal))
        throw new Error(`A message was refused: ${refusal.message}`);
      await sleep(refusal?.retryAfter ? refusal.retryAfter * 1000 : RETRY_MS, undefined, {
        signal,
      });
    }
  }

  /** Does one of the things that an open app does besides sending. */
  browse(turn: number, due: number): Promise<void> {
    const paths = [`/api/messages/group/${this.#seat.groupId}`, '/api/sync', '/api/search?q=north'];
    if (this.#ready)
      this.#wire?.request(++this.#requests, 'typing', { groupId: this.#seat.groupId });
    return timed(this.#run, due, callApi(this.#seat, `GET ${paths[turn % paths.length]}`));
  }

  /** Is not repeated. Without a connection, or if that is lost first, it resolves to nothing. */
  command<Name extends CommandName>(name: Name, body: CommandInput<Name>): Promise<unknown> {
    if (!this.#ready) return Promise.resolve();
    const id = ++this.#requests;
    this.#wire?.request(id, name, body);
    return new Promise((answer) => this.#commands.set(id, answer)).then(unlessRefused);
  }

  /** While the run lasts, it then connects again and resumes. */
  close(): void {
    this.#wire?.close();
  }

  #request(body: object): Promise<unknown> {
    const id = ++this.#requests;
    if (this.#ready) this.#wire?.request(id, 'message:send', body);
    return new Promise((answer) => this.#unanswered.set(id, { body, answer })).then(unlessRefused);
  }

  #open(onReady?: () => void, onRefused?: (why: string) => void): void {
    if (this.#run.signal.aborted) return;
    const auth = { token: this.#seat.token, cursor: this.#cursor, ...this.#app?.handshake };
    this.#wire = openWire(this.#seat.url, auth, {
      ready: (cursor) => {
        this.#cursor = cursor;
        this.#ready = true;
        for (const [id, { body }] of this.#unanswered)
          this.#wire?.request(id, 'message:send', body);
        this.#app?.ready();
        onReady?.();
      },
      batch: (frame) => this.#receive(frame),
      acknowledged: (id, reply) => {
        this.#unanswered.get(id)?.answer(reply);
        this.#unanswered.delete(id);
        this.#commands.get(id)?.(reply);
        this.#commands.delete(id);
      },
      // It carries on from now, and the ledger counts what was skipped as missing.
      resync: () => {
        this.#cursor = undefined;
        this.close();
      },
      closed: (reason) => {
        const wasReady = this.#ready;
        this.#ready = false;
        for (const answer of this.#commands.values()) answer(undefined);
        this.#commands.clear();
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
    const batch = readBatch(frame);
    for (const { message, seq } of batch.messages)
      this.#run.ledger.deliver(inbox, message, seq, receivedAt);
    this.#cursor = Math.max(this.#cursor ?? 0, batch.lastSeq);
    this.#app?.received(batch);
  }
}
