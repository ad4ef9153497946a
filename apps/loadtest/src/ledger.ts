import { randomUUID } from 'node:crypto';
import { createHistogram } from 'node:perf_hooks';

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

/** Holds every delivery against what was sent. */
export class Ledger {
  /** Microseconds from send to receipt, for every delivery. */
  readonly latency = createHistogram();
  readonly faults = { repeated: 0, outOfOrder: 0, misdelivered: 0 };
  sent = 0;
  acknowledged = 0;
  deliveries = 0;
  /** The deliveries that the acknowledged messages call for. */
  owed = 0;
  lastDeliveryAt = 0;
  readonly #byClientId = new Map<string, Sent>();
  readonly #inboxes: Inbox[] = [];

  join(audience: Audience): Inbox {
    const inbox = { audience, lastSeq: 0, seen: new Uint8Array(256) };
    audience.inboxes.push(inbox);
    this.#inboxes.push(inbox);
    return inbox;
  }

  send(audience: Audience, sentAt: number): Sent {
    const index = audience.sent.length;
    const message = { clientId: randomUUID(), audience, index, sentAt, acknowledged: false };
    audience.sent.push(message);
    this.#byClientId.set(message.clientId, message);
    this.sent++;
    return message;
  }

  find(clientId: string): Sent | undefined {
    return this.#byClientId.get(clientId);
  }

  acknowledge(message: Sent, seq: number): void {
    message.acknowledged = true;
    this.acknowledged++;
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
      this.latency.record(Math.max(1, Math.round((now - message.sentAt) * 1000)));
    }
  }

  /** Deliveries of acknowledged messages that have not arrived. */
  missing(): number {
    let missing = 0;
    for (const { audience, seen } of this.#inboxes) {
      for (const { acknowledged, index } of audience.sent) {
        if (acknowledged && !seen[index]) missing++;
      }
    }
    return missing;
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
