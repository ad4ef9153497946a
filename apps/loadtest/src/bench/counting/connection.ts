import type { Message } from '@rookery/protocol';

export type Draft = Pick<Message, 'groupId' | 'content'> & { clientId: string };

export interface Member {
  url: string;
  token: string;
  isSender: boolean;
}

export interface ConnectionListener {
  /** Bytes that hold any number of whole messages. They are overwritten once this returns. */
  received(bytes: Buffer): void;
  /** The server has accepted one more of this connection's messages. */
  acknowledged(): void;
  /** The server refused something, or the connection has closed. */
  failed(reason: Error): void;
}

export interface Connection {
  send(draft: Draft): void;
  close(): void;
}

/** Joins a channel in one server's own protocol, and resolves once messages would arrive. */
export type Connect = (member: Member, listener: ConnectionListener) => Promise<Connection>;

let seq = 0;

/** The event that Rookery would deliver for a draft. Peers carry it, so the sizes are the same. */
export function eventFor(draft: Draft, userId: number): string {
  const data: Message = { id: ++seq, userId, ...draft, createdAt: new Date().toISOString() };
  return JSON.stringify({ seq, type: 'message:new', data });
}

/** Reads a token of the form ROOM:USER. */
export function placeOf({ token }: Member): { room: string; userId: number } {
  const [room = '', user] = token.split(':');
  return { room, userId: Number(user) };
}
