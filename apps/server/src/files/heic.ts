import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';

interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}

const DECODE = `
  const { parentPort, workerData: { decoder, buffer } } = require('node:worker_threads');
  require(decoder)({ buffer }).then((pixels) => parentPort.postMessage(pixels, [pixels.data.buffer]));`;

/**
 * sharp's prebuilt binary cannot read the HEIC that iPhones send. This decoder can, but blocks its
 * thread for seconds, so it gets one of its own.
 */
export async function decodeHeic(buffer: Buffer): Promise<Pixels> {
  const decoder = createRequire(import.meta.url).resolve('heic-decode');
  const worker = new Worker(DECODE, { eval: true, execArgv: [], workerData: { decoder, buffer } });
  try {
    const [pixels] = await once(worker, 'message', { signal: AbortSignal.timeout(60_000) });
    return pixels;
  } finally {
    await worker.terminate();
  }
}
