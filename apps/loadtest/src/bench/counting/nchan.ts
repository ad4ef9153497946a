import { startNchan } from '@rookery/stack';
import { openWebSocket, type WebSocket } from '../../web-socket.ts';
import type { Bench } from '../bench-case.ts';
import { type Contender, type Population, withRooms } from '../contenders.ts';
import { type Connect, eventFor, placeOf } from './connection.ts';

export async function startNchanPeer(bench: Bench, people: Population): Promise<Contender> {
  return withRooms(await bench.own(startNchan(bench)), people);
}

/** Nchan acknowledges only on a socket that does not subscribe, so a sender has two. */
export const connectToNchan: Connect = async (member, listener) => {
  const { room, userId } = placeOf(member);
  const open = (path: string, text: (bytes: Buffer) => void): Promise<WebSocket> =>
    new Promise((resolve) => {
      const socket = openWebSocket(new URL(`${path}?room=${room}`, member.url), {
        opened: () => resolve(socket),
        text,
        closed: (reason) => listener.failed(reason ?? new Error('Nchan closed a connection.')),
      });
    });
  const subscriber = await open('/subscribe', listener.received);
  const publisher = member.isSender ? await open('/publish', listener.acknowledged) : undefined;
  return {
    send: (draft) => publisher?.send(eventFor(draft, userId)),
    close() {
      subscriber.close();
      publisher?.close();
    },
  };
};
