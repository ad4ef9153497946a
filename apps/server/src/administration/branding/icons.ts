import { DEFAULT_COLOUR, type IconFile, inkOn } from '@rookery/protocol';
import { LRUCache } from 'lru-cache';
import type { Platform } from '../../platform/index.ts';
import { type Brand, logoBytes } from './brand.ts';

interface Shape {
  side: number;
  /**
   * The corner radius as a share of the side. It is zero where the device cuts the corners itself.
   */
  radius: number;
  /** The share of the side that a logo takes. */
  logo: number;
  rook: number;
}

const rounded = { radius: 0.23, logo: 0.8, rook: 1 };
const shapes: Record<IconFile, Shape> = {
  '64.png': { ...rounded, side: 64, logo: 0.88 },
  '180.png': { ...rounded, side: 180, radius: 0 },
  '192.png': { ...rounded, side: 192 },
  '512.png': { ...rounded, side: 512 },
  // A mask may leave only a circle of 80% of the side, and a square logo must fit in that.
  'maskable.png': { side: 512, radius: 0, logo: 0.56, rook: 0.75 },
};

const ROOK =
  'M10 51c4-7 5.5-13 6-21 .6-10.5 6.5-17 15-17 4.6 0 8.2 1.9 10.6 5.2L56 27.5l-14.5 2.7c-.8 3-.7 5.5-.7 8C40.8 45.5 35 51 26 51Zm23.5-25.6a2.4 2.4 0 1 0 0-4.8 2.4 2.4 0 0 0 0 4.8Z';

function tile({ side, radius, rook }: Shape, background: string, withRook: boolean): Buffer {
  const bird = `<path d="${ROOK}" fill="${inkOn(background)}" fill-rule="evenodd"
    transform="translate(32 32) scale(${rook}) translate(-32 -32)"/>`;
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}" viewBox="0 0 64 64">
      <rect width="64" height="64" rx="${radius * 64}" fill="${background}"/>${withRook ? bird : ''}
    </svg>`,
  );
}

async function draw(shape: Shape, background: string, logo: Buffer | undefined): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  const icon = sharp(tile(shape, background, !logo));
  if (logo) {
    const side = Math.round(shape.side * shape.logo);
    const input = await sharp(logo).resize(side, side, { fit: 'inside' }).png().toBuffer();
    icon.composite([{ input, blend: 'atop' }]);
  }
  return icon.png().toBuffer();
}

/** Keyed by all that an icon is drawn from, so an entry is never stale and tenants can share one. */
const drawn = new LRUCache<string, Buffer, () => Promise<Buffer>>({
  maxSize: 16 * 2 ** 20,
  sizeCalculation: (bytes) => bytes.length,
  ignoreFetchAbort: true,
  fetchMethod: (_key, _stale, { context: drawIt }) => drawIt(),
});

/** The logo on the icon colour, or the rook where there is no logo. */
export function iconOf(
  platform: Platform,
  { workspace, logo }: Brand,
  file: IconFile,
): Promise<Buffer> {
  const background =
    workspace.iconColour ?? (logo ? '#ffffff' : (workspace.colour ?? DEFAULT_COLOUR));
  return drawn.forceFetch(`${file} ${background} ${logo?.key}`, {
    context: async () => draw(shapes[file], background, logo && (await logoBytes(platform, logo))),
  });
}
