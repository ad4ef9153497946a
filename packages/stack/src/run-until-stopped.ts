import { setTimeout as sleep } from 'node:timers/promises';
import { type Own, startTogether } from './teardown.ts';

/** A start that is this slow to finish is abandoned, and its processes end with this one. */
const PATIENCE_MS = 3000;

/**
 * Runs a long-lived command: `start`, then on SIGINT, SIGTERM or SIGHUP stop all that it owns.
 * Further signals are ignored, because one Ctrl-C arrives again through npm and its scripts.
 */
export async function runUntilStopped(start: (own: Own) => Promise<void>): Promise<never> {
  const signalled = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  const starting = startTogether((own) => start(own).then(() => ({})));
  const running = await Promise.race([starting, signalled.then(() => sleep(PATIENCE_MS))]);
  await signalled;
  await running?.stop();
  process.exit(0);
}
