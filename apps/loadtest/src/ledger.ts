import { record } from './histogram.ts';
import { readStamp, type Stamp, writeStamp } from './stamp.ts';
import { Timeline } from './timeline.ts';

/** One message that the generator sent. */
export interface Sent {
  clientId: string;
  audience: Audience;
  /** Its place among the messages sent to that audience. */
  index: number;
  sentAt: number;
  acknowledged: boolean;
  /** Its place in the tenant's log, as first reported by a reply or a delivery. */
  seq?: number;
}

/** The sockets of one channel, each of which must get every message sent to it. */
export interface Audience {
  channel: number;
  sent: Sent[];
  inboxes: Inbox[];
}

/** What one socket has received, across its reconnections. */
export interface Inbox {
  audience: Audience;
  lastSeq: number;
  /** 1 at the index of each message received. */
  seen: Uint8Array;
}

/** An acknowledged message's `clientId` and `seq`. */
export type Receipt = [clientId: string, seq: number];

/** Holds every delivery to one worker's sockets against what all workers sent. */
export class Ledger {
  readonly timeline: Timeline = new Timeline();
  readonly faults = { repeated: 0, outOfOrder: 0, misdelivered: 0 };
  /** Of this worker's own messages. */
  readonly receipts: Receipt[] = [];
  sent = 0;
  deliveries = 0;
  /** The deliveries that the acknowledged messages call for. */
  owed = 0;
  lastDeliveryAt = 0;
  readonly #author: Pick<Stamp, 'runId' | 'worker'>;
  readonly #audiences = new Map<number, Audience>();
  readonly #byClientId = new Map<string, Sent>();
  #lastMicros = 0;

  constructor(author: Pick<Stamp, 'runId' | 'worker'>) {
    this.#author = author;
  }

  join(channel: number): Inbox {
    const inbox = { audience: this.#audienceOf(channel), lastSeq: 0, seen: new Uint8Array(256) };
    inbox.audience.inboxes.push(inbox);
    return inbox;
  }

  send({ channel }: Audience, sentAt: number): Sent {
    // No two of a worker's messages share a microsecond, which keeps their ids apart.
    this.#lastMicros = Math.max(this.#lastMicros + 1, Math.floor(sentAt * 1000));
    const stamp = { ...this.#author, channel, micros: this.#lastMicros };
    this.sent++;
    return this.#enter(writeStamp(stamp), stamp);
  }

  /** Nothing for a message that is not of this run. */
  find(clientId: string): Sent | undefined {
    const known = this.#byClientId.get(clientId);
    if (known) return known;
    const stamp = readStamp(clientId);
    return stamp.runId === this.#author.runId ? this.#enter(clientId, stamp) : undefined;
  }

  acknowledge(message: Sent, seq: number, now: number): void {
    this.receipts.push([message.clientId, seq]);
    this.timeline.at(now).messages++;
    this.expect([message.clientId, seq]);
  }

  /** From now on the message is missing wherever it has not arrived. */
  expect([clientId, seq]: Receipt): void {
    const message = this.find(clientId);
    if (!message || message.acknowledged) return;
    message.acknowledged = true;
    this.owed += message.audience.inboxes.length;
    if (!agreesOnPlace(message, seq)) this.faults.outOfOrder++;
  }

  deliver(inbox: Inbox, message: Sent, seq: number, now: number): void {
    if (message.audience !== inbox.audience) this.faults.misdelivered++;
    else if (inbox.seen[message.index]) this.faults.repeated++;
    else {
      if (!agreesOnPlace(message, seq) || seq <= inbox.lastSeq) this.faults.outOfOrder++;
      inbox.lastSeq = Math.max(inbox.lastSeq, seq);
      markSeen(inbox, message.index);
      this.deliveries++;
      this.lastDeliveryAt = now;
      record(this.timeline.at(now).latency, now - message.sentAt);
    }
  }

  /** Deliveries of acknowledged messages that have not arrived. */
  missing(): number {
    let missing = 0;
    for (const { sent, inboxes } of this.#audiences.values()) {
      for (const { seen } of inboxes) {
        for (const { acknowledged, index } of sent) if (acknowledged && !seen[index]) missing++;
      }
    }
    return missing;
  }

  #audienceOf(channel: number): Audience {
    const audience = this.#audiences.get(channel) ?? { channel, sent: [], inboxes: [] };
    this.#audiences.set(channel, audience);
    return audience;
  }

  #enter(clientId: string, { channel, micros }: Stamp): Sent {
    const audience = this.#audienceOf(channel);
    const index = audience.sent.length;
    const message = { clientId, audience, index, sentAt: micros / 1000, acknowledged: false };
    audience.sent.push(message);
    this.#byClientId.set(clientId, message);
    return message;
  }
}

/** Rising numbers on each socket make one order for all only if all get the same numbers. */
function agreesOnPlace(message: Sent, seq: number): boolean {
  message.seq ??= seq;
  return message.seq === seq;
}

function markSeen(inbox: Inbox, index: number): void {
  if (index >= inbox.seen.length) {
    const larger = new Uint8Array(index * 2);
    larger.set(inbox.seen);
    inbox.seen = larger;
  }
  inbox.seen[index] = 1;
}
