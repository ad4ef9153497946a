import type { Duplex } from 'node:stream';
import { limits } from '@rookery/protocol';
import type { Credential } from '../actor.ts';
import type { Audience, Control, Entry } from '../changes/entries.ts';
import { type Dialect, Packet } from './frames.ts';

/** Each room that a person is in, with the oldest seq that they may see of it. */
export type Rooms = Map<number, number>;

/** `again` asks the client to reconnect, which tells it whether its session still stands. */
export type CloseReason = 'again' | 'resync';

/** A client's WebSocket, whichever library accepted it. */
export interface Transport {
  dialect: Dialect;
  /** Whole frames are written straight to it: one system call for each batch. */
  wire: Duplex;
  close(reason: CloseReason): void;
  onRoom?(room: number, joined: boolean): void;
}

/** One socket's place in its tenant's log. */
export class Connection implements Credential {
  readonly userId: number;
  readonly sessionId: number;
  readonly rooms: Rooms;
  /** The seq at which `rooms` was read. Live entries count from the next one. */
  readonly since: number;
  /** It was dropped because its client had stopped reading. */
  overflowed = false;
  readonly #transport: Transport;
  /** Live frames wait here until the replay has been sent. */
  #held: { frames: Buffer[]; bytes: number } | undefined = { frames: [], bytes: 0 };
  #closed = false;

  constructor(
    { userId, sessionId }: Credential,
    rooms: Rooms,
    since: number,
    transport: Transport,
  ) {
    this.userId = userId;
    this.sessionId = sessionId;
    this.rooms = rooms;
    this.since = since;
    this.#transport = transport;
  }

  get closed(): boolean {
    return this.#closed || !this.#transport.wire.writable;
  }

  isIn({ room, about, userIds }: Audience, seq: number): boolean {
    if (userIds && !userIds.includes(this.userId)) return false;
    return (
      room === undefined || (this.rooms.get(room) ?? Number.POSITIVE_INFINITY) <= (about ?? seq)
    );
  }

  hears(entry: Entry): boolean {
    return entry.seq > this.since && this.isIn(entry, entry.seq);
  }

  /** A client that has stopped reading is dropped, and later resumes from its cursor. */
  send(packet: Packet): void {
    const { dialect, wire } = this.#transport;
    const frame = packet.frameFor(dialect);
    if (!frame || this.closed) return;
    if ((this.#held?.bytes ?? wire.writableLength) > limits.socketBacklogBytes) {
      this.overflowed = true;
      wire.destroy();
    } else if (this.#held) {
      this.#held.frames.push(frame);
      this.#held.bytes += frame.length;
    } else {
      wire.write(frame);
    }
  }

  /** Sends ahead of the held frames, and resolves once the client has made room for it. */
  sendFirst(packet: Packet): Promise<void> {
    const frame = packet.frameFor(this.#transport.dialect);
    if (!frame || this.closed) return Promise.resolve();
    return new Promise((resolve) => this.#transport.wire.write(frame, () => resolve()));
  }

  goLive(): void {
    if (!this.closed)
      for (const frame of this.#held?.frames ?? []) this.#transport.wire.write(frame);
    this.#held = undefined;
  }

  obey(control: Control, { ref, about = 0 }: Entry): void {
    if (control === 'join' || control === 'leave') {
      if (control === 'join') this.rooms.set(ref, about);
      else this.rooms.delete(ref);
      this.#transport.onRoom?.(ref, control === 'join');
    } else if (control === 'resync') {
      this.close('resync');
    } else if (ref === 0 || ref === this.sessionId) {
      if (control === 'displace') void this.sendFirst(Packet.of('session:displaced', {}));
      this.close('again');
    }
  }

  close(reason: CloseReason): void {
    if (this.closed) return;
    if (reason === 'resync') void this.sendFirst(Packet.of('resync', {}));
    this.#closed = true;
    this.#transport.close(reason);
  }
}
