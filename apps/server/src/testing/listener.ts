import { ApiError, type ChangeEvent, type EventType, events, isFailure } from '@rookery/protocol';
import { loopbackAgent } from '@rookery/stack';
import { io, type Socket } from 'socket.io-client';
import { onTestFinished, vi } from 'vitest';

/** A stock Socket.IO client that notes all it hears, and does not reconnect. */
export class Listener {
  readonly socket: Socket;
  /** Every server event in order, batches of `events` included. */
  readonly heard: { name: string; payload: unknown }[] = [];
  readonly events: ChangeEvent[] = [];

  constructor(url: string, auth: object, extraHeaders?: Record<string, string>) {
    this.socket = io(url, {
      auth,
      extraHeaders,
      transports: ['websocket'],
      transportOptions: { websocket: { agent: loopbackAgent } },
      forceNew: true,
      reconnection: false,
    });
    this.socket.onAny((name, payload) => this.heard.push({ name, payload }));
    this.socket.on('events', (batch: ChangeEvent[]) => {
      for (const { type, data } of batch) events[type].parse(data);
      this.events.push(...batch);
    });
  }

  /** Resolves at `ready` or `resync`, and rejects with the server's refusal. */
  opened(): Promise<this> {
    return new Promise((resolve, reject) => {
      this.socket.once('ready', () => resolve(this)).once('resync', () => resolve(this));
      this.socket.once('connect_error', (error) => {
        this.socket.close();
        reject('data' in error && isFailure(error.data) ? ApiError.from(error.data) : error);
      });
    });
  }

  /** As `opened`, for a socket that should last until the test ends. */
  openedForTest(): Promise<this> {
    onTestFinished(() => void this.socket.close());
    return this.opened();
  }

  payloadsOf(name: string): unknown[] {
    return this.heard.filter((item) => item.name === name).map((item) => item.payload);
  }

  dataOf(type: EventType): ChangeEvent['data'][] {
    return this.events.filter((event) => event.type === type).map((event) => event.data);
  }

  closed(): Promise<unknown> {
    return vi.waitUntil(() => this.socket.disconnected, 5000);
  }
}
