import { Agent, fetch } from 'undici';
import { type Outbound, vetHost } from '../../platform/index.ts';

export interface Fetched {
  url: URL;
  contentType: string;
  /** The start of the body, where it is longer than was asked for. */
  bytes: Buffer;
}

const MAX_HOPS = 5;
const TIMEOUT_MS = 6000;

async function readUpTo(body: AsyncIterable<Uint8Array>, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= maxBytes) break;
  }
  return Buffer.concat(chunks, Math.min(size, maxBytes));
}

/** Follows redirects by hand, because every hop must lead to a public address. */
export async function fetchPublic(
  outbound: Outbound,
  address: URL,
  wanted: { type: string; maxBytes: number },
): Promise<Fetched | undefined> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  let url = address;
  for (let hop = 0; hop < MAX_HOPS && /^https?:$/.test(url.protocol); hop++) {
    const dispatcher = new Agent({ connect: { lookup: await vetHost(outbound, url) } });
    try {
      const headers = {
        accept: 'text/html, image/*, */*;q=0.5',
        'user-agent': 'RookeryBot/1.0 (link preview)',
      };
      const response = await fetch(url, { dispatcher, signal, headers, redirect: 'manual' });
      const location = response.headers.get('location');
      if (location && response.status >= 300 && response.status < 400) {
        url = new URL(location, url);
        continue;
      }
      const contentType = response.headers.get('content-type')?.toLowerCase() ?? '';
      if (!response.ok || !response.body || !contentType.includes(wanted.type)) return undefined;
      return { url, contentType, bytes: await readUpTo(response.body, wanted.maxBytes) };
    } finally {
      await dispatcher.destroy();
    }
  }
  return undefined;
}
