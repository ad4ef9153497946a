/** How a batch of events is wrapped: as a Socket.IO event, or as a bare JSON array. */
export type Dialect = 'socket.io' | 'plain';

/** A whole, unmasked WebSocket text frame (RFC 6455, 5.2), which any number of sockets can share. */
function textFrame(text: string): Buffer {
  const length = Buffer.byteLength(text);
  const headerLength = length < 126 ? 2 : length < 65_536 ? 4 : 10;
  const frame = Buffer.allocUnsafe(headerLength + length);
  frame[0] = 0x81;
  frame[1] = length < 126 ? length : length < 65_536 ? 126 : 127;
  if (headerLength === 4) frame.writeUInt16BE(length, 2);
  if (headerLength === 10) frame.writeBigUInt64BE(BigInt(length), 2);
  frame.write(text, headerLength);
  return frame;
}

/** A server event, encoded once for all who get it. Plain sockets get only `events`. */
export class Packet {
  /** How many events of the log it holds. */
  readonly events: number;
  readonly #name: string;
  readonly #json: string;
  readonly #frames: Partial<Record<Dialect, Buffer>> = {};

  private constructor(name: string, json: string, events = 0) {
    this.events = events;
    this.#name = name;
    this.#json = json;
  }

  static of(name: string, payload: object): Packet {
    return new Packet(name, JSON.stringify(payload));
  }

  /** Nothing, when none of the entries has anything to say. */
  static ofEvents(entries: { json?: string }[]): Packet | undefined {
    const events = entries.flatMap((entry) => entry.json ?? []);
    if (events.length === 0) return undefined;
    return new Packet('events', `[${events.join(',')}]`, events.length);
  }

  frameFor(dialect: Dialect): Buffer | undefined {
    if (dialect === 'plain' && this.#name !== 'events') return undefined;
    this.#frames[dialect] ??= textFrame(
      dialect === 'plain' ? this.#json : `42["${this.#name}",${this.#json}]`,
    );
    return this.#frames[dialect];
  }
}
