import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { crc32, deflateSync } from 'node:zlib';
import { endpoints, limits, rates } from '@rookery/protocol';
import { freePort } from '@rookery/stack';
import { type Ask, repeatTo, requireCount, type Timed, times } from './drive.ts';

const PAGE_BYTES = 2 ** 20;
const PREVIEW_WAIT_MS = 120_000;

/** The longest messages, as many at once as one person may send, and the pages that hold them. */
export async function driveMessages(timed: Timed, ask: Ask, channelId: number): Promise<void> {
  const path = `/api/messages/group/${channelId}`;
  const texts = { Japanese: '練習試合は土曜日です', mentions: '@a b ' };
  for (const [kind, text] of Object.entries(texts)) {
    const content = `${repeatTo(limits.messageCharacters - 6, text)} match`;
    await timed(`chat: a burst of long messages, ${kind}`, () =>
      Promise.all(times(rates.messagesPerUser.points, () => ask(`POST ${path}`, { content }))),
    );
  }
  const page = `limit=${limits.historyPage}`;
  const history = await timed('chat: history', () => ask(`GET ${path}?${page}`));
  requireCount(history, '"content"', limits.historyPage);
  const found = await timed('chat: search', () => ask(`GET /api/search?q=match&${page}`));
  requireCount(found, '"content"', limits.historyPage);
}

/** A black square of one bit for each pixel. */
function pngOf(side: number): Buffer<ArrayBuffer> {
  const chunk = (type: string, data: Buffer): Buffer => {
    const framed = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    framed.writeUInt32BE(data.length);
    framed.writeUInt32BE(crc32(framed.subarray(4, -4)), framed.length - 4);
    return framed;
  };
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0]);
  header.writeUInt32BE(side, 0);
  header.writeUInt32BE(side, 4);
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(Buffer.alloc(side * (Math.ceil(side / 8) + 1)))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

export async function driveFiles(timed: Timed, ask: Ask): Promise<void> {
  const picture = new File([pngOf(Math.floor(Math.sqrt(limits.uploadPixels)))], 'a.png');
  await timed('files: the largest picture', () => ask('POST /api/uploads', picture));
  await timed('files: the same as a photo', () => ask('PUT /api/profile/photo', picture));
  const file = new File([Buffer.alloc(limits.uploadBytes, 'x')], 'a.txt');
  const stored = await timed('files: the largest upload', () => ask('POST /api/uploads', file));
  const { id } = endpoints['POST /api/uploads'].reply.parse(JSON.parse(stored)).upload;
  await timed('files: download it', () => ask(`GET /api/uploads/${id}`));
}

/** Links in the longest messages, to the largest pages: one flat, and one that never closes a tag. */
export async function drivePreviews(timed: Timed, ask: Ask, channelId: number): Promise<void> {
  const port = await freePort();
  const site = createServer(({ url }, response) => {
    const body = repeatTo(PAGE_BYTES, url === '/deep' ? '<b>' : '<a b=c>&amp;</a>');
    response.setHeader('content-type', 'text/html').end(`<title>Fixtures</title>${body}`);
  }).listen(port, '127.0.0.1');
  await once(site, 'listening');
  try {
    for (const page of ['flat', 'deep']) {
      await timed(`previews: a ${page} page`, async () => {
        const content = `http://127.0.0.1:${port}/${page} ${repeatTo(limits.messageCharacters - 50, 'a-b.')}`;
        const sent = JSON.parse(await ask(`POST /api/messages/group/${channelId}`, { content }));
        const { id } = endpoints['POST /api/messages/group/:groupId'].reply.parse(sent).message;
        const giveUpAt = Date.now() + PREVIEW_WAIT_MS;
        while (!(await ask(`GET /api/messages/${id}`)).includes('Fixtures')) {
          if (Date.now() > giveUpAt) throw new Error(`The ${page} page got no preview`);
          await sleep(100);
        }
      });
    }
  } finally {
    site.close().closeAllConnections();
  }
}
