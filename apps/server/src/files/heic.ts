import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import sharp, { type Sharp } from 'sharp';
import { withColourProfile } from './png.ts';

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
async function decodeHeic(buffer: Buffer): Promise<Pixels> {
  const decoder = createRequire(import.meta.url).resolve('heic-decode');
  const worker = new Worker(DECODE, { eval: true, execArgv: [], workerData: { decoder, buffer } });
  try {
    const [pixels] = await once(worker, 'message', { signal: AbortSignal.timeout(60_000) });
    return pixels;
  } finally {
    await worker.terminate();
  }
}

/** A file may name Display P3 by its number, 12, and carry no profile. */
const NAMES_P3 = Buffer.from('colrnclx\x00\x0c', 'latin1');

async function p3Profile(): Promise<Buffer | undefined> {
  const pixel = sharp({ create: { width: 1, height: 1, channels: 3, background: 'white' } });
  return (await sharp(await pixel.withIccProfile('p3').png().toBuffer()).metadata()).icc;
}

/** sharp converts colours only by a profile that it finds in a file, so the pixels are put in one. */
export async function openHeic(bytes: Buffer, ownProfile?: Buffer): Promise<Sharp> {
  const { data, ...size } = await decodeHeic(bytes);
  const pixels = sharp(data, { raw: { ...size, channels: 4 } });
  const profile = ownProfile ?? (bytes.includes(NAMES_P3) ? await p3Profile() : undefined);
  if (!profile) return pixels;
  const png = await pixels.png({ compressionLevel: 0 }).toBuffer();
  return sharp(await withColourProfile(png, profile));
}
