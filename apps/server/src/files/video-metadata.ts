import { type FileOnDisk, refusal } from '../platform/index.ts';

/** A box of MP4 and QuickTime, or an element of WebM and Matroska. */
interface Part {
  kind: string;
  /** Where its content starts. */
  body: number;
  end: number;
}

interface Container {
  partAt(header: Buffer, at: number, parentEnd: number): Part;
  /** The kinds of part that may have metadata within them. */
  parents: Set<string>;
  metadata: Set<string>;
  /** The header of a part of this size that players skip. */
  padding(size: number): Buffer;
}

const HEADER_BYTES = 16;
/** Hours of video have far fewer. It bounds the work that one file can cause. */
const MOST_PARTS = 100_000;
const ZEROS = Buffer.alloc(64 * 1024);

const mp4: Container = {
  parents: new Set(['moov', 'trak']),
  metadata: new Set(['udta', 'meta', 'uuid', 'sefd', 'gps ']),
  partAt(header, at, parentEnd) {
    const kind = header.toString('latin1', 4, 8);
    const size = header.readUInt32BE();
    if (size === 1) return { kind, body: at + 16, end: at + Number(header.readBigUInt64BE(8)) };
    return { kind, body: at + 8, end: size === 0 ? parentEnd : at + size };
  },
  padding(size) {
    const header = Buffer.from('....free');
    header.writeUInt32BE(size);
    return header;
  },
};

const [EBML, SEGMENT, TAGS, VOID] = ['1a45dfa3', '18538067', '1254c367', 0xec];

/** In Matroska, the leading zeros of a number's first byte say how many more bytes it has. */
function widthOf(firstByte = 0): number {
  return Math.min(Math.clz32(firstByte) - 23, 8);
}

const matroska: Container = {
  parents: new Set([SEGMENT]),
  metadata: new Set([TAGS]),
  partAt(header, at) {
    const idWidth = widthOf(header[0]);
    const width = widthOf(header[idWidth]);
    const digits = BigInt(`0x${header.toString('hex', idWidth, idWidth + width)}`);
    const body = at + idWidth + width;
    const size = Number(BigInt.asUintN(7 * width, digits));
    // A live recording leaves sizes open, as all ones. What follows is then read as the next part.
    const isOpen = BigInt.asIntN(7 * width, digits) === -1n;
    return { kind: header.toString('hex', 0, idWidth), body, end: isOpen ? body : body + size };
  },
  padding(size) {
    const header = Buffer.of(VOID, 0, 0, 0, 0);
    header.writeUInt32BE(0x1000_0000 + size - header.length, 1);
    return header;
  },
};

/**
 * Overwrites the parts of a video or a recording that say where and with what it was made. Nothing
 * moves, so the offsets within the file stay right. A file of another format is left as it is.
 */
export async function blankMetadata({ handle, size }: FileOnDisk): Promise<void> {
  const header = Buffer.alloc(HEADER_BYTES);
  await handle.read(header, 0, HEADER_BYTES, 0);
  const isMp4 = /^(ftyp|moov|mdat|free|wide)$/.test(header.toString('latin1', 4, 8));
  if (!isMp4 && header.toString('hex', 0, 4) !== EBML) return;
  const container = isMp4 ? mp4 : matroska;

  const unread = [{ body: 0, end: size }];
  let parts = 0;
  for (const parent of unread) {
    for (let at = parent.body; at < parent.end; ) {
      if (++parts > MOST_PARTS) throw refusal('video.damaged');
      await handle.read(header.fill(0), 0, HEADER_BYTES, at);
      const { kind, body, end: claimedEnd } = container.partAt(header, at, parent.end);
      const end = Math.min(claimedEnd, parent.end);
      if (end < body) break;
      if (container.parents.has(kind)) unread.push({ body, end });
      if (container.metadata.has(kind)) {
        for (let from = at; from < end; from += ZEROS.length) {
          await handle.write(ZEROS, 0, Math.min(ZEROS.length, end - from), from);
        }
        await handle.write(container.padding(end - at), { position: at });
      }
      at = end;
    }
  }
}
