import { hash, randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { limits } from '@rookery/protocol';
import { expect, onTestFinished, test } from 'vitest';
import { FileRoom } from '../platform/http/file-room.ts';
import { newClub, refused } from '../testing/index.ts';

const fixture = (name) => readFile(new URL(`fixtures/${name}`, import.meta.url));
const upload = async (who, bytes, name = 'goal.mp4', query = {}) =>
  (await who.api('POST /api/uploads', { file: new File([bytes], name), query })).upload;
const bytesOf = async (response) => Buffer.from(await response.arrayBuffer());

/** An MP4 whose last box runs to the end of the file. */
function videoOf(size) {
  const start = Buffer.from('\0\0\0\x10ftypisom\0\0\0\0\0\0\0\0mdat', 'latin1');
  return Buffer.concat([start, Buffer.alloc(size - start.length, randomBytes(1021))]);
}

test.each([
  ['located.mov', 'video/quicktime', '51.5007'],
  ['located.mp4', 'video/mp4', 'loci'],
  ['located.webm', 'video/webm', '51.5007'],
])('%s loses its position, and nothing in it moves', async (name, type, position) => {
  const { bea } = await newClub({ mirrors: false });
  const original = await fixture(name);
  expect(original.includes(position)).toBe(true);

  const stored = await upload(bea, original, name);
  const served = await bytesOf(await bea.fetch(stored.url));

  expect(stored).toMatchObject({ name, type, size: original.length });
  expect(served.includes(position)).toBe(false);
  expect(served.filter((byte, at) => byte !== original[at]).length).toBeLessThan(400);
});

test('a video may be larger than other files, and comes back whole', async () => {
  const { bea } = await newClub({ mirrors: false });
  const video = videoOf(limits.uploadBytes + 100_000);

  const { url } = await upload(bea, video);

  expect(hash('sha1', await bytesOf(await bea.fetch(url)))).toBe(hash('sha1', video));
});

test('any file is served by the range', async () => {
  const { bea } = await newClub({ mirrors: false });
  const { id, url } = await upload(bea, '0123456789', 'digits.txt');
  async function ask(range, more) {
    const response = await bea.fetch(url, { headers: { range, ...more } });
    return [response.status, response.headers.get('content-range'), await response.text()];
  }

  expect(await ask('bytes=7-')).toEqual([206, 'bytes 7-9/10', '789']);
  expect(await ask('bytes=0-0')).toEqual([206, 'bytes 0-0/10', '0']);
  expect(await ask('bytes=8-99', { 'if-range': `"${id}"` })).toEqual([206, 'bytes 8-9/10', '89']);
  expect(await ask('bytes=-2')).toEqual([206, 'bytes 8-9/10', '89']);
  for (const range of ['bytes=10-', 'bytes=-0']) {
    expect(await ask(range)).toEqual([416, 'bytes */10', '']);
  }
  for (const range of ['bytes=5-2', 'bytes=0-1,4-5', 'lines=1-', 'bytes=-']) {
    expect(await ask(range)).toEqual([200, null, '0123456789']);
  }
  expect(await ask('bytes=7-', { 'if-range': '"other"' })).toEqual([200, null, '0123456789']);
});

test('a voice message carries its length and waveform into the history', async () => {
  const { bea, chidi, channelId } = await newClub();
  const query = { milliseconds: 1200, waveform: '0,100,35' };

  const { id } = await upload(bea, await fixture('located.webm'), 'Voice message.webm', query);
  const sent = await bea.send(channelId, '', { uploadIds: [id] });

  expect(
    (await chidi.api('GET /api/messages/:id', { params: sent })).message.attachments,
  ).toMatchObject([{ type: 'audio/webm', voice: { milliseconds: 1200, waveform: [0, 100, 35] } }]);
  await refused(upload(bea, 'Words', 'a.webm', query), 'INVALID_INPUT', /recording/);
  await refused(upload(bea, 'Words', 'a.webm', { waveform: '101' }), 'INVALID_INPUT', /waveform/);
});

test('a PDF opens in the viewer, in a sandbox, and a name keeps its quotes', async () => {
  const { bea } = await newClub({ mirrors: false });
  const stored = await upload(bea, '%PDF-1.4\n%%EOF', 'Team "Otters" 100%25 rota.pdf');

  const { headers } = await bea.fetch(stored.url);

  expect(stored.name).toBe('Team "Otters" 100%25 rota.pdf');
  expect(headers.get('content-disposition')).toMatch(/^inline;/);
  expect(headers.get('content-security-policy')).toContain('sandbox');
});

test("a workspace's videos take only its share of a node's disk, and give it back", async () => {
  const { bea, tenant } = await newClub({ mirrors: false });
  const others = new FileRoom('disk', tenant.id);
  onTestFinished(() => others.release());
  others.take(limits.tenantFileDiskBytes - 150_000);

  await refused(upload(bea, videoOf(200_000)), 'OVERLOADED');
  await upload(bea, videoOf(100_000));
  await upload(bea, videoOf(100_000));
});
