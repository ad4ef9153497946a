import { now } from './clock.ts';
import { type Histogram, record } from './histogram.ts';
import type { Ledger } from './ledger.ts';

/** What the people of one run share. */
export interface Run {
  ledger: Ledger;
  /** Aborted when the run is over. */
  signal: AbortSignal;
  setbacks: { reconnects: number; rateLimited: number; failedReads: number };
  /** Of all requests but sends. */
  readLatency: Histogram;
}

/** For a request that nobody waits for. It is counted if it fails, and never rejects. */
export function untimed({ setbacks }: Run, request: Promise<unknown>): Promise<unknown> {
  return request.catch(() => void setbacks.failedReads++);
}

/** The same for one that a person waits for, which is also timed from `due`. */
export async function timed(run: Run, due: number, request: Promise<unknown>): Promise<void> {
  const recorded = request.then(() => record(run.readLatency, now() - due));
  await untimed(run, recorded);
}
