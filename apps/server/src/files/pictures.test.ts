import { readFile } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { preparePicture } from './pictures.ts';

const fixture = (name) => readFile(new URL(`fixtures/${name}`, import.meta.url));
const canvas = (background) =>
  sharp({ create: { width: 64, height: 64, channels: 4, background } });

async function expectPixel(bytes, at, colour) {
  const pixel = await sharp(bytes)
    .extract({ left: at, top: at, width: 1, height: 1 })
    .flatten({ background: 'white' })
    .raw()
    .toBuffer();
  expect(Math.max(...colour.map((value, n) => Math.abs(value - pixel[n])))).toBeLessThan(8);
}

test('what is transparent in a HEIC or a TIFF does not turn black', async () => {
  const heic = await preparePicture(await fixture('transparent.heic'), 'image/heic');
  const clear = await canvas('#00000000').tiff({ compression: 'lzw' }).toBuffer();
  const tiff = await preparePicture(clear, 'image/tiff');

  for (const bytes of [heic.bytes, heic.thumbnail, tiff.bytes, tiff.thumbnail]) {
    await expectPixel(bytes, 0, [255, 255, 255]);
  }
});

test('a HEIC in Display P3 keeps its colours', async () => {
  const { bytes, thumbnail } = await preparePicture(await fixture('display-p3.heic'), 'image/heic');
  for (const copy of [bytes, thumbnail]) await expectPixel(copy, 64, [240, 160, 0]);
});

test('an animated PNG keeps every frame, and loses its text', async () => {
  const plain = await fixture('three-frames.png');
  const text = Buffer.from('\0\0\0\x0atEXtGPS\x0051.500....', 'latin1');
  text.writeUInt32BE(crc32(text.subarray(4, -4)), text.length - 4);
  const located = Buffer.concat([plain.subarray(0, 33), text, plain.subarray(33)]);

  const picture = await preparePicture(located, 'image/apng');

  expect(picture).toMatchObject({ type: 'image/png', width: 16, thumbnail: expect.any(Buffer) });
  expect(picture.bytes.toString('latin1').match(/fcTL/g)).toHaveLength(3);
  expect(picture.bytes.includes('51.500')).toBe(false);
});

test('a TIFF keeps every page, and loses its position', async () => {
  const original = await fixture('located-pages.tiff');
  const latitude = Buffer.from(Uint32Array.of(51, 1, 30, 1).buffer);
  expect(original.includes(latitude)).toBe(true);

  const { bytes, type } = await preparePicture(original, 'image/tiff');

  expect([type, (await sharp(bytes).metadata()).pages]).toEqual(['image/tiff', 3]);
  await expectPixel(await sharp(bytes, { page: 2 }).png().toBuffer(), 0, [0, 0, 255]);
  expect(bytes.includes(latitude)).toBe(false);
});

test('a JPEG may lack its end mark, but not its pixels', async () => {
  const noise = { type: 'gaussian', mean: 128, sigma: 30 };
  const jpeg = await sharp({ create: { width: 256, height: 256, channels: 3, noise } })
    .jpeg()
    .toBuffer();

  expect(await preparePicture(jpeg.subarray(0, -2), 'image/jpeg')).toMatchObject({ width: 256 });
  await expect(preparePicture(jpeg.subarray(0, jpeg.length / 2), 'image/jpeg')).rejects.toThrow(
    /damaged/,
  );
});
