import { randomInt } from 'node:crypto';

/** WebSocket opcodes (RFC 6455, 5.2), with the bit that says that the frame is whole. */
export const TEXT = 0x81;
export const BINARY = 0x82;
export const PING = 0x89;
export const PONG = 0x8a;

/** A client's frame, which is masked. None here is longer than 64 KB. */
export function clientFrame(opcode: number, payload: Buffer): Buffer {
  const { length } = payload;
  const start = length < 126 ? 6 : 8;
  const frame = Buffer.allocUnsafe(start + length);
  frame[0] = opcode;
  frame[1] = 0x80 | Math.min(length, 126);
  if (length >= 126) frame.writeUInt16BE(length, 2);
  frame.writeUInt32BE(randomInt(2 ** 32), start - 4);
  for (let at = 0; at < length; at++) {
    frame[start + at] = (payload[at] ?? 0) ^ (frame[start - 4 + (at % 4)] ?? 0);
  }
  return frame;
}

/** Hands over each whole frame from a server, as a view of `bytes`, and returns what is left. */
export function readFrames(bytes: Buffer, take: (opcode: number, payload: Buffer) => void): Buffer {
  let at = 0;
  while (at + 2 <= bytes.length) {
    const size = bytes.readUInt8(at + 1);
    const start = at + (size < 126 ? 2 : size === 126 ? 4 : 10);
    if (start > bytes.length) break;
    const end =
      start +
      (size < 126 ? size : size === 126 ? bytes.readUInt16BE(at + 2) : bytes.readUIntBE(at + 4, 6));
    if (end > bytes.length) break;
    take(bytes.readUInt8(at), bytes.subarray(start, end));
    at = end;
  }
  return bytes.subarray(at);
}
