import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ListenOptions, type Server } from 'node:net';
import { hasCode } from './errors.ts';

export const LOOPBACK = '127.0.0.1';

const handedOut = new Set<number>();

async function listenUnlessTaken(options: ListenOptions): Promise<Server | undefined> {
  const server = createServer().listen(options);
  try {
    await once(server, 'listening');
  } catch (error) {
    if (hasCode(error, 'EADDRINUSE')) return undefined;
    throw error;
  }
  return server;
}

async function isFree(port: number, host: string): Promise<boolean> {
  const server = await listenUnlessTaken({ port, host });
  if (server) await once(server.close(), 'close');
  return server !== undefined;
}

/** On Linux the claim is an abstract socket, so other processes respect it until this one ends. */
async function claim(port: number): Promise<boolean> {
  if (handedOut.has(port)) return false;
  handedOut.add(port);
  if (process.platform !== 'linux') return true;
  const server = await listenUnlessTaken({ path: `\0rookery-port-${port}` });
  return server?.unref() !== undefined;
}

/**
 * A loopback port below the range that outgoing connections draw from, so that it is still free
 * when a killed service comes back.
 */
export async function freePort(): Promise<number> {
  for (;;) {
    const port = randomInt(15_000, 32_000);
    if ((await claim(port)) && (await isFree(port, LOOPBACK))) return port;
  }
}

export async function requireFreePort(port: number, address = LOOPBACK): Promise<void> {
  if (await isFree(port, address)) return;
  throw new Error(`Port ${port} is already in use. Stop what listens there, or choose another.`);
}
