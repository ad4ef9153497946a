import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { freePort } from '@rookery/stack';

const LOOPBACK = '127.0.0.1';

interface Route {
  port: number;
  target: number;
  roundTripMs: number;
}

/** Timers of one length fire in the order in which they were set, so the bytes keep theirs. */
function forward(from: Socket, to: Socket, delayMs: number): void {
  from
    .on('data', (bytes) => setTimeout(() => to.write(bytes), delayMs))
    .on('close', () => setTimeout(() => to.end(), delayMs))
    .on('error', () => to.destroy());
}

function serve({ port, target, roundTripMs }: Route): void {
  createServer({ noDelay: true }, (client) => {
    const server = connect({ host: LOOPBACK, port: target, noDelay: true });
    forward(client, server, roundTripMs / 2);
    forward(server, client, roundTripMs / 2);
  }).listen(port, LOOPBACK, () => parentPort?.postMessage('listening'));
}

/** Makes a loopback port seem distant. It has its own thread, so a busy generator adds no delay. */
export async function startDelayProxy(
  target: number,
  roundTripMs: number,
): Promise<{ port: number; stop(): Promise<void> }> {
  const route: Route = { port: await freePort(), target, roundTripMs };
  const worker = new Worker(new URL(import.meta.url), { workerData: route });
  await once(worker, 'message');
  return { port: route.port, stop: async () => void (await worker.terminate()) };
}

if (!isMainThread) serve(workerData);
