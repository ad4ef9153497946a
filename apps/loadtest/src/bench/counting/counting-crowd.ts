import type { Channel } from '../../channels.ts';
import { now } from '../../clock.ts';
import { emptyHistogram, type Histogram, record } from '../../histogram.ts';
import { inTurn, waitUntil, watch } from '../../pace.ts';
import { chatText } from '../../text.ts';
import type { Connect, Connection } from './connection.ts';

/** The end of `"clientId":"`, which each message holds once and nothing else on a socket does. */
const MESSAGE_MARK = Buffer.from('Id":"');
const UUID_LENGTH = 36;
const CONNECTING = 50;
const PATIENCE_MS = 15_000;

export interface CountedLoad {
  sockets: number;
  /** Without a rate, each sends its next message as soon as its last is acknowledged. */
  senders: number;
  /** Messages a second. Only a load with a rate is timed. */
  rate?: number | undefined;
  /** Writes a message that may mention any of `userIds`. */
  text?: (userIds: number[]) => string;
}

export interface Counts {
  messages: number;
  deliveries: number;
  /** From the first send to the last delivery. */
  seconds: number;
  latency: Histogram;
}

interface Room extends Channel {
  sockets: number;
  sent: number;
}

interface Seat {
  room: Room;
  received: number;
  connection?: Connection;
}

/**
 * Sockets that count the messages that arrive, without parsing them. Every server's bytes go
 * through the same search, so none gains or loses by what its protocol costs the generator.
 */
export class CountingCrowd {
  readonly #load: CountedLoad;
  readonly #seats: Seat[];
  readonly #over = new AbortController();
  readonly #latency = emptyHistogram();
  /** By client id. */
  readonly #sentAt = new Map<string, number>();
  #endsAt = 0;
  #messages = 0;
  #owed = 0;
  #deliveries = 0;
  #lastDeliveryAt = 0;

  constructor(channels: Channel[], load: CountedLoad) {
    const rooms = inTurn(channels.map((channel) => ({ ...channel, sockets: 0, sent: 0 })));
    this.#load = load;
    this.#seats = [...rooms.take(load.sockets)].map((room) => ({ room, received: 0 }));
  }

  async connect(connect: Connect): Promise<void> {
    const queue = this.#seats.entries();
    let connected = 0;
    const joinInTurn = async (): Promise<void> => {
      for (const [index, seat] of queue) {
        const { url, otherUrls = [], tokens } = seat.room;
        const place = seat.room.sockets++;
        const member = {
          url: otherUrls[(place % (otherUrls.length + 1)) - 1] ?? url,
          token: tokens[place % tokens.length] ?? '',
          isSender: index < this.#load.senders,
        };
        seat.connection = await connect(member, {
          received: (bytes) => this.#count(seat, bytes),
          acknowledged: () => {
            if (!this.#load.rate && now() < this.#endsAt) this.#send(seat, now());
          },
          failed: (reason) => this.#over.abort(reason),
        });
        connected++;
      }
    };
    for (let lane = 0; lane < CONNECTING; lane++) void joinInTurn();
    await this.#reach(
      'sockets connected',
      () => connected,
      () => this.#seats.length,
    );
  }

  /** Rejects unless each socket got as many messages as its channel was sent. Call it once. */
  async chat(seconds: number): Promise<Counts> {
    const { senders, rate } = this.#load;
    const speakers = [...inTurn(this.#seats).take(senders)];
    const startedAt = now();
    this.#endsAt = startedAt + seconds * 1000;
    if (rate) {
      let turn = 0;
      for (const seat of inTurn(speakers).take(Math.ceil(rate * seconds))) {
        this.#send(seat, await this.#waitUntil(startedAt + (turn++ * 1000) / rate));
      }
    } else for (const seat of speakers) this.#send(seat, startedAt);
    await this.#waitUntil(this.#endsAt + 1);
    await this.#reach(
      'deliveries came',
      () => this.#deliveries,
      () => this.#owed,
    );

    const wrong = this.#seats.filter(({ room, received }) => received !== room.sent).length;
    if (wrong > 0) throw new Error(`${wrong} sockets got too many messages, or too few.`);
    return {
      messages: this.#messages,
      deliveries: this.#deliveries,
      seconds: Math.max(seconds, (this.#lastDeliveryAt - startedAt) / 1000),
      latency: this.#latency,
    };
  }

  close(): void {
    this.#over.abort();
    for (const { connection } of this.#seats) connection?.close();
  }

  #send({ room, connection }: Seat, sentAt: number): void {
    const { rate, text = chatText } = this.#load;
    const clientId = crypto.randomUUID();
    if (rate) this.#sentAt.set(clientId, sentAt);
    room.sent++;
    this.#messages++;
    this.#owed += room.sockets;
    connection?.send({ groupId: room.groupId, clientId, content: text(room.userIds ?? []) });
  }

  #count(seat: Seat, bytes: Buffer): void {
    const receivedAt = now();
    for (let at = bytes.indexOf(MESSAGE_MARK); at >= 0; at = bytes.indexOf(MESSAGE_MARK, at)) {
      const start = at + MESSAGE_MARK.length;
      at = start + UUID_LENGTH;
      seat.received++;
      this.#deliveries++;
      this.#lastDeliveryAt = receivedAt;
      const sentAt = this.#load.rate && this.#sentAt.get(bytes.toString('latin1', start, at));
      if (sentAt) record(this.#latency, receivedAt - sentAt);
    }
  }

  /** A wait that a failure cuts short rejects with that failure. */
  #orFailure<Result>(waiting: Promise<Result>): Promise<Result> {
    return waiting.catch(() => Promise.reject(this.#over.signal.reason));
  }

  #waitUntil(due: number): Promise<number> {
    return this.#orFailure(waitUntil(due, this.#over.signal));
  }

  async #reach(what: string, count: () => number, goal: () => number): Promise<void> {
    const patience = { signal: this.#over.signal, patienceMs: PATIENCE_MS };
    await this.#orFailure(watch(patience, count, () => count() >= goal()));
    if (count() < goal()) throw new Error(`Only ${count()} of ${goal()} ${what}.`);
  }
}
