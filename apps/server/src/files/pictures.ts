import { ApiError, limits } from '@rookery/protocol';
import pLimit from 'p-limit';
import type { ResizeOptions, Sharp } from 'sharp';
import { refusal } from '../platform/index.ts';

export interface Picture {
  bytes: Buffer;
  type: string;
  width: number;
  height: number;
  thumbnail: Buffer;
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
async function open(bytes: Buffer, type: string): Promise<Sharp> {
  const { default: sharp } = await import('sharp');
  const animated = type === 'image/gif' || type === 'image/webp';
  return sharp(bytes, { animated, autoOrient: true, failOn: 'error', limitInputPixels: false });
}

async function openHeic(bytes: Buffer): Promise<Sharp> {
  const { default: sharp } = await import('sharp');
  const { decodeHeic } = await import('./heic.ts');
  const { data, ...size } = await decodeHeic(bytes);
  return sharp(data, { raw: { ...size, channels: 4 } });
}

function within(side?: number): ResizeOptions {
  return { width: side, height: side, fit: 'inside', withoutEnlargement: true };
}

async function encode(picture: Sharp, format: Format, maxSide?: number): Promise<Picture> {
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
  try {
    const picture = await open(original, type);
    const { width, height } = await picture.metadata();
    requireFewEnough(width * height);
    return await lanes[width * height > LARGE_PIXELS ? 'large' : 'usual'](async () =>
      encode(type.startsWith('image/hei') ? await openHeic(original) : picture, format, maxSide),
    );
  } catch (error) {
    if (error instanceof ApiError) throw error;
    throw refusal('picture.damaged');
  }
}
