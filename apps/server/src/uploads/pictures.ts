import { ApiError, limits } from '@rookery/protocol';
import type { Sharp } from 'sharp';

export interface Picture {
  bytes: Buffer;
  type: string;
  width: number;
  height: number;
  thumbnail: Buffer;
}

export const THUMBNAIL_TYPE = 'image/webp';
const THUMBNAIL_PIXELS = 720;

/** What each kind of picture is stored as. Browsers cannot all show the last four as they come. */
const storedAs: Record<string, 'jpeg' | 'png' | 'webp' | 'gif'> = {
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
  throw new ApiError(
    'TOO_LARGE',
    `A picture can have at most ${limits.uploadPixels / 1e6} megapixels.`,
  );
}

/** The decoders are loaded on first use, since they are a good part of a node's start-up. */
async function decode(bytes: Buffer, type: string): Promise<Sharp> {
  const { default: sharp } = await import('sharp');
  const animated = type === 'image/gif' || type === 'image/webp';
  const { width, height } = await sharp(bytes, { animated, limitInputPixels: false }).metadata();
  requireFewEnough(width * height);
  if (!type.startsWith('image/hei'))
    return sharp(bytes, { animated, autoOrient: true, failOn: 'error' });

  const { decodeHeic } = await import('./heic.ts');
  const { data, ...size } = await decodeHeic(bytes);
  return sharp(data, { raw: { ...size, channels: 4 } });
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
  const within = (side?: number) =>
    ({ width: side, height: side, fit: 'inside', withoutEnlargement: true }) as const;
  try {
    const picture = await decode(original, type);
    const { data: bytes, info } = await picture
      .clone()
      .resize(within(maxSide))
      .toFormat(format, format === 'png' ? {} : { quality: 88 })
      .toBuffer({ resolveWithObject: true });
    const thumbnail = await picture
      .resize(within(THUMBNAIL_PIXELS))
      .webp({ quality: 78, effort: 2 })
      .toBuffer();
    return {
      bytes,
      type: `image/${format}`,
      width: info.width,
      height: info.pageHeight ?? info.height,
      thumbnail,
    };
  } catch (error) {
    if (error instanceof ApiError) throw error;
    throw new ApiError('UNREADABLE_FILE', 'This picture is damaged or incomplete.');
  }
}
