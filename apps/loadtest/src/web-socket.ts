import { randomBytes } from 'node:crypto';
import { connect as connectPlainly, type Socket } from 'node:net';
import { connect as connectSecurely } from 'node:tls';
import { BINARY, clientFrame, PING, PONG, readFrames, TEXT } from './frames.ts';
import { addressOf } from './http.ts';

const HANDSHAKE_MS = 20_000;
const NOTHING = Buffer.alloc(0);
/** Every socket reads into this. */
const landing = Buffer.allocUnsafe(1024 * 1024);

interface Listener {
  opened?(): void;
  /** A text or binary frame. The bytes are overwritten once this returns. */
  text(payload: Buffer): void;
  closed(reason: Error | undefined): void;
}

export interface WebSocket {
  send(text: string): void;
  close(reason?: Error): void;
}

function dial(url: URL, read: (length: number) => boolean): Socket {
  const isSecure = url.protocol === 'https:';
  const port = Number(url.port) || (isSecure ? 443 : 80);
  const options = { host: addressOf(url), port, onread: { buffer: landing, callback: read } };
  return isSecure
    ? connectSecurely({ ...options, servername: url.hostname })
    : connectPlainly(options);
}

/**
 * The least of a WebSocket client. Libraries allocate for each read, and at a million deliveries a
 * second, collecting that garbage made the generator slower than the server.
 */
export function openWebSocket(url: URL, listener: Listener): WebSocket {
  let unread: Buffer = NOTHING;
  let isOpen = false;
  let reason: Error | undefined;

  function take(opcode: number, payload: Buffer): void {
    if (socket.destroyed) return;
    if (opcode === TEXT || opcode === BINARY) listener.text(payload);
    else if (opcode === PING) socket.write(clientFrame(PONG, payload));
    else if (opcode !== PONG) socket.destroy();
  }

  /** Returns what follows the server's answer, or all if that has not come whole. */
  function skipAnswer(bytes: Buffer): Buffer {
    const end = bytes.indexOf('\r\n\r\n');
    if (end < 0) return bytes;
    const status = bytes.toString('latin1', 9, 12);
    isOpen = status === '101';
    if (isOpen) {
      socket.setTimeout(0);
      listener.opened?.();
    } else socket.destroy(new Error(`the server answered ${status}`));
    return bytes.subarray(end + 4);
  }

  const socket = dial(url, (length) => {
    const fresh = landing.subarray(0, length);
    let bytes: Buffer = unread.length > 0 ? Buffer.concat([unread, fresh]) : fresh;
    if (!isOpen) bytes = skipAnswer(bytes);
    if (isOpen) bytes = readFrames(bytes, take);
    unread = bytes.length > 0 ? Buffer.from(bytes) : NOTHING;
    return true;
  });
  socket
    .setNoDelay()
    .setTimeout(HANDSHAKE_MS, () => socket.destroy(new Error('the handshake timed out')))
    .on('error', (error) => {
      reason = error;
    })
    .on('close', () => listener.closed(reason))
    .write(
      [
        `GET ${url.pathname}${url.search} HTTP/1.1`,
        `Host: ${url.host}`,
        'Connection: Upgrade',
        'Upgrade: websocket',
        'Sec-WebSocket-Version: 13',
        `Sec-WebSocket-Key: ${randomBytes(16).toString('base64')}`,
        '\r\n',
      ].join('\r\n'),
    );

  return {
    send: (text) => void (socket.writable && socket.write(clientFrame(TEXT, Buffer.from(text)))),
    close: (why) => void socket.destroy(why),
  };
}
