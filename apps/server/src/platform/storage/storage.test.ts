import { hash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { sharedNode } from '../../testing/index.ts';
import { folderStorage } from './folder.ts';
import { s3Storage } from './s3.ts';
import { sized } from './storage.ts';

async function inFolder() {
  const dir = mkdtempSync(join(tmpdir(), 'rookery-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  return folderStorage(dir);
}

const stores = [
  ['a folder', inFolder],
  ['S3', async () => (await sharedNode()).platform.storage],
];

test.each(stores)(
  '%s keeps a file until it is deleted, and bears a second delete',
  async (_, open) => {
    const storage = await open();

    await storage.put('tenants/0/notes', Buffer.from('Kick-off at ten'), 'text/plain');
    expect(await text(await storage.get('tenants/0/notes'))).toBe('Kick-off at ten');

    await storage.delete('tenants/0/notes');
    await storage.delete('tenants/0/notes');
    expect(await storage.get('tenants/0/notes')).toBeUndefined();
  },
);

test.each(stores)('%s takes a stream, and gives a range of it', async (_, open) => {
  const storage = await open();
  const bytes = randomBytes(3_000_000);

  await storage.put('tenants/0/video', sized(Readable.from([bytes]), bytes.length), 'video/mp4');
  const part = await storage.get('tenants/0/video', { start: 2_000_000, end: 2_000_009 });

  expect([part.size, await buffer(part)]).toEqual([10, bytes.subarray(2_000_000, 2_000_010)]);
});

test('a folder keeps nothing of a stream that breaks off', async () => {
  const storage = await inFolder();
  async function* broken() {
    yield Buffer.alloc(1000);
    throw new Error('Cut off');
  }

  await expect(
    storage.put('cut/video', sized(Readable.from(broken()), 2000), 'a/b'),
  ).rejects.toThrow();
  expect(await Array.fromAsync(storage.list('cut/'))).toEqual([]);
});

test('a download from S3 outlasts the silence after which a request is given up', async () => {
  const { config } = (await sharedNode()).platform;
  const bucket = createServer((request, response) => {
    if (request.url.includes('video')) response.end(Buffer.alloc(30_000_000));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => bucket.close().closeAllConnections());
  await once(bucket, 'listening');
  const storage = s3Storage({
    ...config,
    R2_ENDPOINT: `http://127.0.0.1:${bucket.address().port}`,
  });

  const unread = await storage.get('video');
  await expect(storage.get('unanswered')).rejects.toMatchObject({ code: 'STORAGE_UNAVAILABLE' });

  expect((await buffer(unread)).length).toBe(30_000_000);
});

test.each(stores)('%s lists the keys under a prefix, and no others', async (_, open) => {
  const storage = await open();
  for (const key of ['listed/1/a', 'listed/1/b', 'listed/10/a']) {
    await storage.put(key, Buffer.from('Boots'), 'text/plain');
  }
  const under = async (prefix) => (await Array.fromAsync(storage.list(prefix))).sort();

  expect(await under('listed/')).toEqual(['listed/1/a', 'listed/1/b', 'listed/10/a']);
  expect(await under('listed/1/')).toEqual(['listed/1/a', 'listed/1/b']);
  expect(await under('listed/2/')).toEqual([]);
});

test('S3 lists more keys than one page holds, each once', async () => {
  const { storage } = (await sharedNode()).platform;
  const keys = Array.from({ length: 1001 }, (_, at) => `paged/${1000 + at}`);
  for (let at = 0; at < keys.length; at += 20) {
    await Promise.all(keys.slice(at, at + 20).map((key) => storage.put(key, Buffer.of(1), 'a/b')));
  }

  expect(await Array.fromAsync(storage.list('paged/'))).toEqual(keys);
});

test('a request to S3 is signed with the hash of the whole file', async () => {
  const seen = Promise.withResolvers();
  const bucket = createServer((request, response) => {
    seen.resolve(request.headers);
    request.resume().on('end', () => response.end());
  }).listen(0, '127.0.0.1');
  onTestFinished(() => bucket.close().closeAllConnections());
  await once(bucket, 'listening');
  const { config } = (await sharedNode()).platform;
  const storage = s3Storage({
    ...config,
    R2_ENDPOINT: `http://127.0.0.1:${bucket.address().port}`,
  });
  const bytes = randomBytes(700_000);

  await storage.put('tenants/0/photo', bytes, 'image/png');
  expect(await seen.promise).toMatchObject({
    'x-amz-content-sha256': hash('sha256', bytes),
    authorization: expect.stringContaining('x-amz-content-sha256'),
  });
});
