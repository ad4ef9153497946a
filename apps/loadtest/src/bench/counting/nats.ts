import { startNats } from '@rookery/stack';
import { openWebSocket } from '../../web-socket.ts';
import type { Bench } from '../bench-case.ts';
import { type Contender, type Population, withRooms } from '../contenders.ts';
import { type Connect, eventFor, placeOf } from './connection.ts';

/** Without `headers`, NATS strips those that it adds when it republishes. */
const CONNECT = 'CONNECT {"verbose":false,"headers":false}\r\n';
/** It begins the subject of each acknowledgement, and is in no message's text. */
const REPLY_MARK = '~';
const REPLY_BYTE = REPLY_MARK.charCodeAt(0);

/** What is published to `in.ROOM` is stored in a file, and then goes out on `out.ROOM`. */
const STREAM = {
  name: 'chat',
  subjects: ['in.*'],
  storage: 'file',
  republish: { src: 'in.*', dest: 'out.{{wildcard(1)}}' },
};

function publish(subject: string, replyTo: string, payload: string): string {
  return `PUB ${subject} ${replyTo} ${Buffer.byteLength(payload)}\r\n${payload}\r\n`;
}

function createStream(url: URL): Promise<void> {
  return new Promise((resolve, reject) => {
    const request = publish('$JS.API.STREAM.CREATE.chat', 'created', JSON.stringify(STREAM));
    const socket = openWebSocket(url, {
      opened: () => socket.send(`${CONNECT}SUB created 1\r\n${request}`),
      text(reply) {
        if (!reply.includes('MSG created')) return;
        if (!reply.includes('"error"')) resolve();
        socket.close(new Error(`NATS made no stream: ${reply}`));
      },
      closed: reject,
    });
  });
}

export async function startNatsPeer(bench: Bench, people: Population): Promise<Contender> {
  const server = await bench.own(startNats(bench));
  await createStream(new URL(`http://localhost:${server.port}`));
  return withRooms(server, people);
}

export const connectToNats: Connect = (member, listener) =>
  new Promise((resolve) => {
    const { room, userId } = placeOf(member);
    const replyTo = `${REPLY_MARK}${room}.${userId}`;
    let isSubscribed = false;
    const socket = openWebSocket(new URL(member.url), {
      opened: () => socket.send(`${CONNECT}SUB out.${room} 1\r\nSUB ${replyTo} 2\r\nPING\r\n`),
      text(bytes) {
        if (isSubscribed) {
          listener.received(bytes);
          let at = member.isSender ? bytes.indexOf(REPLY_BYTE) : -1;
          for (; at >= 0; at = bytes.indexOf(REPLY_BYTE, at + 1)) listener.acknowledged();
        } else if (bytes.includes('PONG')) {
          isSubscribed = true;
          resolve({
            send: (draft) => socket.send(publish(`in.${room}`, replyTo, eventFor(draft, userId))),
            close: socket.close,
          });
        }
      },
      closed: (reason) => listener.failed(reason ?? new Error('NATS closed a connection.')),
    });
  });
