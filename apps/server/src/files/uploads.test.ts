import { readFile } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import { limits } from '@rookery/protocol';
import { freePort } from '@rookery/stack';
import { sql } from 'kysely';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { newClub, ownNode, refused } from '../testing/index.ts';
import { objectKey } from './present.ts';
import { sweepUploads } from './sweep.ts';

const upload = async (who, bytes, name, type) =>
  (await who.api('POST /api/uploads', { file: new File([bytes], name, { type }) })).upload;
const download = async (who, url) => Buffer.from(await (await who.fetch(url)).arrayBuffer());
const canvas = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: 'teal' } });

test('a sideways photo is upright in every copy, and none says where it was taken', async () => {
  const { bea } = await newClub();
  const photo = await canvas(1600, 900)
    .withExif({ IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 0/1' } })
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();
  expect(await sharp(photo).metadata()).toMatchObject({ orientation: 6, exif: expect.anything() });

  const { url, picture } = await upload(bea, photo, 'pitch.jpg');

  expect(picture).toMatchObject({ width: 900, height: 1600 });
  for (const [copy, height] of [
    [url, 1600],
    [picture.thumbnailUrl, 720],
  ]) {
    const served = await sharp(await download(bea, copy)).metadata();
    expect([served.height, served.exif, served.orientation]).toEqual([
      height,
      undefined,
      undefined,
    ]);
  }
});

test('a HEIC photo becomes a picture that browsers can show', async () => {
  const { bea } = await newClub();

  const stored = await upload(
    bea,
    await readFile(new URL('fixtures/gradient.heic', import.meta.url)),
    'IMG_1.HEIC',
  );

  expect(stored).toMatchObject({
    name: 'IMG_1.jpg',
    type: 'image/jpeg',
    picture: { width: 96, height: 64 },
  });
  expect((await sharp(await download(bea, stored.url)).metadata()).format).toBe('jpeg');
});

test.each([
  ['logo.svg', 'image/svg+xml', '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>'],
  ['photo.png', 'image/png', '<html><script>alert(1)</script></html>'],
  ['<img src=x onerror=alert(1)> 名簿.html', 'text/html', '<b>Hello</b>'],
])('%s is judged by its bytes, and only downloads', async (name, claimed, bytes) => {
  const { bea } = await newClub();
  const stored = await upload(bea, bytes, name, claimed);

  const response = await bea.fetch(stored.url);

  expect(stored).toMatchObject({ name, type: 'application/octet-stream' });
  expect(response.headers.get('content-disposition')).toMatch(/^attachment;/);
  expect(response.headers.get('content-security-policy')).toContain('sandbox');
  expect(await response.text()).toBe(bytes);
});

test('any node serves a file, but only to those who can see its message', async () => {
  const { node, admin, bea, chidi } = await newClub();
  const second = await ownNode(node.env);
  const groupId = await bea.start('private', chidi);
  const { id, url } = await upload(bea, 'Line-up', 'line-up.txt');
  const statusFor = async (who) => (await who.at(second).fetch(url)).status;
  expect([await statusFor(bea), await statusFor(chidi)]).toEqual([200, 404]);

  await refused(chidi.send(groupId, '', { uploadIds: [id] }), 'NOT_FOUND');
  await bea.send(groupId, '', { uploadIds: [id] });
  await refused(bea.send(groupId, 'Twice', { uploadIds: [id] }), 'NOT_FOUND');
  expect([await statusFor(chidi), await statusFor(admin)]).toEqual([200, 404]);

  await bea.api('DELETE /api/groups/:id/members/:userId', {
    params: { id: groupId, userId: chidi.id },
  });
  expect(await statusFor(chidi)).toBe(404);
});

test('files that are too big, too many pixels, damaged or empty are refused by name', async () => {
  const { bea } = await newClub();
  const png = await canvas(64, 64).png().toBuffer();
  const huge = Buffer.from(png);
  huge.writeUInt32BE(10_001, 16);
  huge.writeUInt32BE(10_001, 20);
  huge.writeUInt32BE(crc32(huge.subarray(12, 29)), 29);

  await refused(upload(bea, Buffer.alloc(limits.uploadBytes + 1), 'big.bin'), 'TOO_LARGE', /25 MB/);
  await refused(
    upload(bea, Buffer.alloc(limits.uploadBytes + 20_000), 'big.bin'),
    'TOO_LARGE',
    /25 MB/,
  );
  await refused(upload(bea, huge, 'huge.png'), 'TOO_LARGE', /100 megapixels/);
  await refused(upload(bea, png.subarray(0, 80), 'half.png'), 'UNREADABLE_FILE');
  await refused(upload(bea, '', 'empty.txt'), 'INVALID_INPUT', /empty/);
  expect((await bea.fetch('/api/uploads', { method: 'POST' })).status).toBe(400);
});

test('a file that comes without a name gets one', async () => {
  const { bea } = await newClub({ mirrors: false });
  expect(await upload(bea, 'Line-up', '')).toMatchObject({ name: 'file', size: 7 });
});

test('with storage down an upload fails clearly, and text goes on', async () => {
  const node = await ownNode({ R2_ENDPOINT: `http://127.0.0.1:${await freePort()}` });
  const { bea, channelId } = await newClub({ node });

  await refused(upload(bea, 'Line-up', 'line-up.txt'), 'STORAGE_UNAVAILABLE');

  await bea.send(channelId, 'I will paste it instead');
});

test('files that nothing refers to are removed, and the others stay', async () => {
  const { node, tenant, bea, channelId } = await newClub();
  const { database, storage } = node.platform;
  const [kept, deleted] = [await upload(bea, 'a', 'kept'), await upload(bea, 'b', 'deleted')];
  await upload(bea, 'c', 'abandoned');
  await database.transact(tenant.id, ({ db }) =>
    db.updateTable('uploads').set({ createdAt: sql`now() - interval '25 hours'` }).execute(),
  );
  await upload(bea, 'd', 'recent');
  await bea.send(channelId, '', { uploadIds: [kept.id] });
  const message = await bea.send(channelId, '', { uploadIds: [deleted.id] });
  const rows = await database.read(tenant.id, ({ db }) =>
    db.selectFrom('uploads').selectAll().orderBy('id').execute(),
  );
  async function inStorage() {
    const files = await Promise.all(rows.map((row) => storage.get(objectKey(row, 'original'))));
    return rows.filter((_, at) => files[at]?.resume()).map(({ name }) => name);
  }

  await bea.api('DELETE /api/messages/:id', { params: message });

  expect((await bea.fetch(deleted.url)).status).toBe(404);
  await expect.poll(inStorage).toEqual(['kept', 'recent']);
  await sweepUploads.run(node.platform, tenant.id, {});
  expect(await inStorage()).toEqual(['kept', 'recent']);
});
