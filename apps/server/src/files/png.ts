import { promisify } from 'node:util';
import { crc32, deflate } from 'node:zlib';

const SIGNATURE_BYTES = 8;
/** A chunk's length, kind and checksum. */
const FRAME_BYTES = 12;
const END_OF_HEADER = 33;

/** The chunks that hold pixels, colours and frames. */
const DRAWN = new Set(
  'IHDR PLTE IDAT IEND tRNS gAMA cHRM sRGB iCCP cICP sBIT acTL fcTL fdAT'.split(' '),
);

export function withoutPngMetadata(png: Buffer): Buffer {
  const clean = Buffer.alloc(png.length);
  let filled = png.copy(clean, 0, 0, SIGNATURE_BYTES);
  for (let at = SIGNATURE_BYTES, kind = ''; kind !== 'IEND' && at + FRAME_BYTES <= png.length; ) {
    const end = at + FRAME_BYTES + png.readUInt32BE(at);
    kind = png.toString('latin1', at + 4, at + 8);
    if (DRAWN.has(kind)) filled += png.copy(clean, filled, at, end);
    at = end;
  }
  return clean.subarray(0, filled);
}

/** Says that the pixels of a PNG without a profile are in this one's colours. */
export async function withColourProfile(png: Buffer, profile: Buffer): Promise<Buffer> {
  const named = Buffer.concat([Buffer.from('iCCPicc\0\0'), await promisify(deflate)(profile)]);
  const chunk = Buffer.alloc(named.length + 8);
  chunk.writeUInt32BE(named.length - 4);
  named.copy(chunk, 4);
  chunk.writeUInt32BE(crc32(named), named.length + 4);
  return Buffer.concat([png.subarray(0, END_OF_HEADER), chunk, png.subarray(END_OF_HEADER)]);
}
