import type { Signals as Payloads, ReadPosition } from '@rookery/protocol';
import type { Server } from 'socket.io';

const WINDOW_MS = 250;
/** Each event costs a write to every socket of its room, so a bigger room gets fewer. */
const REST_MS_PER_SOCKET = 10;
const LONGEST_REST_MS = 3000;
/** Older news of typing could arrive after the message that it was about. */
const TYPING_FRESH_MS = 1250;
/** Nobody reads a longer list of names, and without a bound it would grow with the room. */
const MAX_TYPISTS = 10;

/** The adapter takes a name of exactly 20 characters for a socket id, so these are all longer. */
export function roomName(tenantId: number, room: number): string {
  return `rookery:tenant:${tenantId}:room:${room}`;
}

/**
 * Holds the sockets of a room that do not want its read positions. Listing these, and not the
 * watchers, lets nodes that send every position to the whole room run beside this one.
 */
export function notWatchingRoomName(tenantId: number, room: number): string {
  return `${roomName(tenantId, room)}:not-watching`;
}

interface Pending {
  /** When each person was last heard to type. */
  typing: Map<number, number>;
  read: Map<number, ReadPosition>;
}

/** Passing news for a room's sockets on all nodes, gathered into few events. */
export class Signals {
  readonly #io: Server;
  /** A room stays in here while it rests after an event. */
  readonly #pending = new Map<string, Pending>();

  constructor(io: Server) {
    this.#io = io;
  }

  typing(tenantId: number, groupId: number, userId: number): void {
    this.#pendingFor(tenantId, groupId).typing.set(userId, performance.now());
  }

  read(tenantId: number, position: ReadPosition): void {
    const { read } = this.#pendingFor(tenantId, position.groupId);
    const known = read.get(position.userId)?.messageId ?? 0;
    if (position.messageId > known) read.set(position.userId, position);
  }

  /** How many sockets a room has on this node. */
  socketsIn(tenantId: number, groupId: number): number {
    return this.#io.sockets.adapter.rooms.get(roomName(tenantId, groupId))?.size ?? 0;
  }

  #pendingFor(tenantId: number, groupId: number): Pending {
    const pending = this.#pending.get(roomName(tenantId, groupId));
    return pending ?? this.#gather(tenantId, groupId, WINDOW_MS);
  }

  #gather(tenantId: number, groupId: number, forMs: number): Pending {
    const pending: Pending = { typing: new Map(), read: new Map() };
    this.#pending.set(roomName(tenantId, groupId), pending);
    setTimeout(() => this.#flush(tenantId, groupId, pending), forMs).unref();
    return pending;
  }

  #flush(tenantId: number, groupId: number, { typing, read }: Pending): void {
    const room = roomName(tenantId, groupId);
    const freshSince = performance.now() - TYPING_FRESH_MS;
    const userIds = [...typing]
      .flatMap(([userId, heardAt]) => (heardAt > freshSince ? userId : []))
      .slice(-MAX_TYPISTS);
    this.#pending.delete(room);
    if (userIds.length === 0 && read.size === 0) return;

    const everyone = this.#io.to(room);
    if (userIds.length > 0) {
      everyone.emit('typing', { groupId, userIds } satisfies Payloads['typing']);
    }
    if (read.size > 0) {
      const watchers = everyone.except(notWatchingRoomName(tenantId, groupId));
      watchers.emit('read', { positions: [...read.values()] } satisfies Payloads['read']);
    }
    const restMs = REST_MS_PER_SOCKET * this.socketsIn(tenantId, groupId);
    this.#gather(tenantId, groupId, Math.min(LONGEST_REST_MS, Math.max(WINDOW_MS, restMs)));
  }
}
