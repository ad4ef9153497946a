import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { hasCode } from './errors.ts';

export const LOOPBACK = '127.0.0.1';

const handedOut = new Set<number>();

async function isFree(port: number, address: string): Promise<boolean> {
  const server = createServer().listen(port, address);
  try {
    await once(server, 'listening');
  } catch (error) {
    if (hasCode(error, 'EADDRINUSE')) return false;
    throw error;
  }
  await once(server.close(), 'close');
  return true;
}

/**
 * A loopback port below the range that outgoing connections draw from, so that it is still free
 * when a killed service comes back.
 */
export async function freePort(): Promise<number> {
  for (;;) {
    const port = randomInt(15_000, 32_000);
    if (handedOut.has(port)) continue;
    handedOut.add(port);
    if (await isFree(port, LOOPBACK)) return port;
  }
}

export async function requireFreePort(port: number, address = LOOPBACK): Promise<void> {
  if (await isFree(port, address)) return;
  throw new Error(`Port ${port} is already in use. Stop what listens there, or choose another.`);
}
