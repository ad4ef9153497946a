import { ApiError, limits } from '@rookery/protocol';
import pLimit from 'p-limit';
import type { ResizeOptions, Sharp, SharpOptions } from 'sharp';
import { refusal } from '../platform/index.ts';
import { withoutPngMetadata } from './png.ts';
import { withoutTiffPosition } from './tiff.ts';

export interface Picture {
  bytes: Buffer;
  type: string;
  /** These are missing if browsers cannot show it. */
  width?: number;
  height?: number;
  thumbnail?: Buffer;
}

export const THUMBNAIL_TYPE = 'image/webp';
const THUMBNAIL_PIXELS = 720;

/**
 * Decoding takes memory by the pixel, and threads that sign-ins need too. Large pictures have a
 * lane of their own, so that everyday ones never wait behind them.
 */
const lanes = { usual: pLimit(2), large: pLimit(1) };
const LARGE_PIXELS = 25_000_000;

type Format = keyof typeof encoding;

/** To optimise its coding, a JPEG would have to be in memory whole. */
const encoding = {
  jpeg: { quality: 88, optimiseCoding: false },
  webp: { quality: 88 },
  png: {},
  gif: {},
};

/** What each kind of picture is stored as. Browsers cannot all show the last four as they come. */
const storedAs: Record<string, Format> = {
  'image/jpeg': 'jpeg',
  'image/png': 'png',
  'image/apng': 'png',
  'image/webp': 'webp',
  'image/gif': 'gif',
  'image/avif': 'webp',
  'image/tiff': 'jpeg',
  'image/heic': 'jpeg',
  'image/heif': 'jpeg',
};

function requireFewEnough(pixels: number): void {
  if (pixels <= limits.uploadPixels) return;
  throw refusal('picture.tooManyPixels', { megapixels: limits.uploadPixels / 1e6 });
}

/** The decoders are loaded on first use, since they are a good part of a node's start-up. */
async function open(bytes: Buffer, type: string, failOn: SharpOptions['failOn']): Promise<Sharp> {
  const { default: sharp } = await import('sharp');
  const animated = type === 'image/gif' || type === 'image/webp';
  return sharp(bytes, { animated, autoOrient: true, failOn, limitInputPixels: false });
}

function within(side?: number): ResizeOptions {
  return { width: side, height: side, fit: 'inside', withoutEnlargement: true };
}

async function encode(picture: Sharp, format: Format, maxSide?: number): Promise<Picture> {
  // JPEG knows no transparency, and would show it as black.
  if (format === 'jpeg') picture.flatten({ background: 'white' });
  const { data: bytes, info } = await picture
    .clone()
    .resize(within(maxSide))
    .toFormat(format, encoding[format])
    .toBuffer({ resolveWithObject: true });
  const thumbnail = await picture
    .resize(within(THUMBNAIL_PIXELS))
    .webp({ quality: 78, effort: 2 })
    .toBuffer();
  const { width, pageHeight: height = info.height } = info;
  return { bytes, type: `image/${format}`, width, height, thumbnail };
}

async function prepare(
  original: Buffer,
  { type, format, maxSide }: { type: string; format: Format; maxSide?: number },
  failOn: SharpOptions['failOn'],
): Promise<Picture> {
  // An animated PNG and a TIFF of several pages would not survive encoding, so they are only cleaned.
  const keepsFrames = type === 'image/apng' && !maxSide;
  const bytes = keepsFrames ? withoutPngMetadata(original) : original;
  const picture = await open(bytes, type, failOn);
  const { width, height, pages = 1, icc } = await picture.metadata();
  if (type === 'image/tiff' && pages > 1 && !maxSide) {
    return { bytes: withoutTiffPosition(original), type };
  }
  requireFewEnough(width * height);
  const encoded = await lanes[width * height > LARGE_PIXELS ? 'large' : 'usual'](async () => {
    if (!type.startsWith('image/hei')) return encode(picture, format, maxSide);
    const { openHeic } = await import('./heic.ts');
    return encode(await openHeic(original, icc), format, maxSide);
  });
  return keepsFrames ? { ...encoded, bytes } : encoded;
}

const END_OF_JPEG = Buffer.of(0xff, 0xd9);

/**
 * Encodes a picture afresh: upright, and without its metadata, which can say where it was taken.
 * Returns nothing for any other type of file.
 */
export async function preparePicture(
  original: Buffer,
  type: string,
  maxSide?: number,
): Promise<Picture | undefined> {
  const format = storedAs[type];
  if (!format) return undefined;
  const wanted = { type, format, maxSide };
  return prepare(original, wanted, 'error')
    .catch((error) => {
      if (type !== 'image/jpeg' || error instanceof ApiError) throw error;
      // Some cameras leave out the end mark. If more than that is missing, the decoder warns.
      return prepare(Buffer.concat([original, END_OF_JPEG]), wanted, 'warning');
    })
    .catch((error) => {
      throw error instanceof ApiError ? error : refusal('picture.damaged');
    });
}
