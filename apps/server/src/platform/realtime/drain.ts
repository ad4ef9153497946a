import { setTimeout as sleep } from 'node:timers/promises';
import type { Connection } from './connection.ts';

const STEP_MS = 100;

/** Sends the clients away a few at a time, so that the other nodes meet no stampede. */
export async function closeGradually(connections: Connection[], withinMs: number): Promise<void> {
  const perStep = Math.ceil(connections.length / Math.max(1, withinMs / STEP_MS));
  for (const [at, connection] of connections.entries()) {
    if (at > 0 && at % perStep === 0) await sleep(STEP_MS);
    connection.close('again');
  }
}
