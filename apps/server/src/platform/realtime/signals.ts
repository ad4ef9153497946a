import type { Signals as Payloads, ReadPosition } from '@rookery/protocol';
import type { Server } from 'socket.io';

const WINDOW_MS = 250;
/** A timer this late means that the node is overloaded, and signals are the first thing to go. */
const OVERLOAD_MS = 1000;

/** The adapter takes a name of exactly 20 characters for a socket id, so these are all longer. */
export function roomName(tenantId: number, room: number): string {
  return `rookery:tenant:${tenantId}:room:${room}`;
}

interface Pending {
  groupId: number;
  typing: Set<number>;
  read: Map<number, ReadPosition>;
}

/** Passing news for a room's sockets on all nodes, gathered into one event for each window. */
export class Signals {
  readonly #io: Server;
  readonly #pending = new Map<string, Pending>();

  constructor(io: Server) {
    this.#io = io;
  }

  typing(tenantId: number, groupId: number, userId: number): void {
    this.#pendingFor(tenantId, groupId).typing.add(userId);
  }

  read(tenantId: number, position: ReadPosition): void {
    const { read } = this.#pendingFor(tenantId, position.groupId);
    const known = read.get(position.userId)?.messageId ?? 0;
    if (position.messageId > known) read.set(position.userId, position);
  }

  #pendingFor(tenantId: number, groupId: number): Pending {
    if (this.#pending.size === 0) {
      const deadline = performance.now() + WINDOW_MS + OVERLOAD_MS;
      setTimeout(() => this.#flush(performance.now() > deadline), WINDOW_MS).unref();
    }
    const room = roomName(tenantId, groupId);
    const pending = this.#pending.get(room) ?? { groupId, typing: new Set(), read: new Map() };
    this.#pending.set(room, pending);
    return pending;
  }

  #flush(overloaded: boolean): void {
    for (const [room, { groupId, typing, read }] of overloaded ? [] : this.#pending) {
      if (typing.size > 0) this.#emit(room, 'typing', { groupId, userIds: [...typing] });
      if (read.size > 0) this.#emit(room, 'read', { positions: [...read.values()] });
    }
    this.#pending.clear();
  }

  #emit<Name extends keyof Payloads>(room: string, name: Name, payload: Payloads[Name]): void {
    this.#io.to(room).emit<string>(name, payload);
  }
}
