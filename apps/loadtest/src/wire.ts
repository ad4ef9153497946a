import { ApiError, isFailure } from '@rookery/protocol';
import { openWebSocket } from './web-socket.ts';

/** Engine.IO's packet type, then Socket.IO's. */
const OPEN = '0';
const PING = '2';
const PONG = '3';
const CONNECT = '40';
const DISCONNECT = '41';
const EVENT = '42';
const ACK = '43';
const REFUSED = '44';

const BATCH = Buffer.from(`${EVENT}["events",`);
const READY = `${EVENT}["ready",`;
const RESYNC = `${EVENT}["resync"`;

interface WireListener {
  ready(cursor: number): void;
  /** An `events` frame, unparsed. Its bytes are overwritten once this returns. */
  batch(frame: Buffer): void;
  acknowledged(id: number, reply: unknown): void;
  /** The server cannot replay from the cursor. */
  resync(): void;
  closed(reason: Error): void;
}

export interface Wire {
  request(id: number, name: string, body: object): void;
  close(): void;
}

/** The argument of an event or acknowledgement: the last element of the packet's array. */
export function payloadOf<Payload>(packet: string): Payload {
  return JSON.parse(packet.slice(packet.indexOf('['))).at(-1);
}

/**
 * One Socket.IO connection on a bare WebSocket. socket.io-client spends more on a frame than the
 * server does, so a generator built on it would measure itself.
 */
export function openWire(url: string, auth: object, listener: WireListener): Wire {
  const socket = openWebSocket(new URL('/socket.io/?EIO=4&transport=websocket', url), {
    text(frame) {
      if (BATCH.equals(frame.subarray(0, BATCH.length))) listener.batch(frame);
      else read(frame.toString());
    },
    closed: (reason) => listener.closed(reason ?? new Error('the server closed the connection')),
  });

  function read(packet: string): void {
    if (packet.startsWith(ACK)) {
      listener.acknowledged(Number.parseInt(packet.slice(ACK.length), 10), payloadOf(packet));
    } else if (packet === PING) socket.send(PONG);
    else if (packet.startsWith(OPEN)) socket.send(CONNECT + JSON.stringify(auth));
    else if (packet.startsWith(READY)) listener.ready(payloadOf<{ cursor: number }>(packet).cursor);
    else if (packet.startsWith(RESYNC)) listener.resync();
    else if (packet.startsWith(DISCONNECT)) socket.close();
    else if (packet.startsWith(REFUSED)) {
      const { message, data } = JSON.parse(packet.slice(REFUSED.length));
      socket.close(isFailure(data) ? ApiError.from(data) : new Error(message));
    }
  }

  return {
    request: (id, name, body) => socket.send(EVENT + id + JSON.stringify([name, body])),
    close: () => socket.close(),
  };
}
