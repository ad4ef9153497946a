import { randomInt } from 'node:crypto';

/** What a message's `clientId` says, so that any worker can check and time any other's message. */
export interface Stamp {
  runId: string;
  channel: number;
  worker: number;
  micros: number;
}

function hex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, '0');
}

export function newRunId(): string {
  return hex(randomInt(16 ** 5), 5);
}

/**
 * A UUID of version 8, whose layout is left to the application. It begins with random digits, so
 * that it lands anywhere in an index, as the ids of real clients do.
 */
export function writeStamp({ runId, channel, worker, micros }: Stamp): string {
  const digits = hex(randomInt(16 ** 6), 6) + runId + hex(channel, 5) + hex(worker, 2);
  return `${digits.slice(0, 8)}-${digits.slice(8, 12)}-8${digits.slice(12, 15)}-8${digits.slice(15)}-${hex(micros, 12)}`;
}

export function readStamp(clientId: string): Stamp {
  const digits = clientId.replace(/^(.{8})-(.{4})-.(.{3})-.(.{3})-/, '$1$2$3$4');
  const at = (from: number, to?: number): number => Number.parseInt(digits.slice(from, to), 16);
  return { runId: digits.slice(6, 11), channel: at(11, 16), worker: at(16, 18), micros: at(18) };
}
