import type { Watched } from '@rookery/protocol';
import type { Socket } from 'socket.io';
import type { Connection } from './connection.ts';
import { notWatchingRoomName, roomName } from './signals.ts';

/** Keeps one socket in the Socket.IO rooms through which its signals arrive. */
export class Subscription {
  readonly connection: Connection;
  readonly #socket: Socket;
  readonly #tenantId: number;
  #watched: ReadonlySet<number> | 'all' = 'all';

  constructor(socket: Socket, tenantId: number, connection: Connection) {
    this.connection = connection;
    this.#socket = socket;
    this.#tenantId = tenantId;
  }

  /** Unique across nodes. */
  get id(): string {
    return this.#socket.id;
  }

  /** Says of which conversations the socket hears other people's read positions. */
  watch(groupIds: Watched): void {
    this.#watched = groupIds === 'all' ? groupIds : new Set(groupIds);
    for (const room of this.connection.rooms.keys()) this.update(room);
  }

  get watchesAll(): boolean {
    return this.#watched === 'all';
  }

  /** Call when the person has joined or left a room. Watching never admits to one. */
  update(room: number): void {
    if (!this.#socket.connected) return;
    const isMember = this.connection.rooms.has(room);
    const isWatching = this.#watched === 'all' || this.#watched.has(room);
    this.#setIn(roomName(this.#tenantId, room), isMember);
    this.#setIn(notWatchingRoomName(this.#tenantId, room), isMember && !isWatching);
  }

  #setIn(name: string, isIn: boolean): void {
    if (isIn !== this.#socket.rooms.has(name)) void this.#socket[isIn ? 'join' : 'leave'](name);
  }
}
