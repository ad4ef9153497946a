import { randomBytes } from 'node:crypto';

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
  return randomBytes(3).toString('hex');
}

/** A UUID of version 8, whose layout is left to the application. */
export function writeStamp({ runId, channel, worker, micros }: Stamp): string {
  const place = runId + hex(channel, 6);
  const time = hex(micros, 15);
  return `${place.slice(0, 8)}-${place.slice(8)}-8${hex(worker, 3)}-8${time.slice(0, 3)}-${time.slice(3)}`;
}

export function readStamp(clientId: string): Stamp {
  const digits = clientId.replaceAll('-', '');
  const at = (from: number, to?: number): number => Number.parseInt(digits.slice(from, to), 16);
  return { runId: digits.slice(0, 6), channel: at(6, 12), worker: at(13, 16), micros: at(17) };
}
