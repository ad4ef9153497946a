import type { MultipartFile } from '@fastify/multipart';
import type { ApiError, Rate } from '@rookery/protocol';
import { forEachInSlices } from '../slices.ts';
import { refusal } from '../wording.ts';
import { FileRoom } from './file-room.ts';
import type { SignedIn } from './route.ts';

export interface ReceivedFile {
  /** This is the name as the sender gave it. */
  name: string;
  bytes: Buffer;
}

/** A file whose bytes are still on their way. Read `chunks` once. */
export interface ArrivingFile {
  name: string;
  chunks: AsyncIterable<Buffer>;
  /** Refuses at once if the request has announced more bytes, and else when more have come. */
  limitTo(maxBytes: number): void;
}

interface Allowed {
  rate: Rate;
  maxBytes: number;
  tooLarge?: () => ApiError;
}

/** Room for the multipart headers around the file. */
const ENVELOPE_BYTES = 16 * 1024;

function missing(): ApiError {
  return refusal('file.partMissing');
}

/** Browsers write these three characters of a name as escapes, and leave all others as they are. */
function unescapeName(name: string): string {
  return name.replace(/%(22|0D|0A)/g, decodeURIComponent);
}

/** Opens the multipart part named `file`. A request that announces too much is never read. */
export async function arrivingFile(
  { platform, tenant, actor, request, reply }: SignedIn,
  {
    rate,
    maxBytes,
    tooLarge = () => refusal('file.tooLarge', { megabytes: maxBytes / 2 ** 20 }),
  }: Allowed,
): Promise<ArrivingFile> {
  await platform.rateLimits.spend(rate, `${tenant.id}:${actor.userId}`);
  let limit = maxBytes;
  let size = 0;
  function limitTo(bytes: number): void {
    limit = bytes;
    if (Number(request.headers['content-length']) > limit + ENVELOPE_BYTES) throw tooLarge();
  }
  limitTo(maxBytes);

  async function* chunksOf({ file }: MultipartFile): AsyncGenerator<Buffer> {
    try {
      for await (const chunk of file) {
        size += chunk.length;
        if (size <= limit) yield chunk;
      }
    } catch {
      throw missing();
    }
    if (size > limit) throw tooLarge();
  }

  // What is left of a file that is refused midway would block its connection.
  reply.raw.once('finish', () => request.raw.unpipe().resume());
  // One byte over is let in, since the parser cuts a longer file short without always saying so.
  const within = { fileSize: maxBytes + 1, files: 1, fields: 10, fieldSize: 1024 };
  const part = await request.file({ limits: within, throwFileSizeLimit: false }).catch(() => null);
  if (part?.fieldname !== 'file') throw missing();
  // Its type says otherwise, but a part can come without a name.
  return { name: unescapeName(part.filename ?? ''), chunks: chunksOf(part), limitTo };
}

/** Filling megabytes of new memory is too slow to do in one go. */
async function joinInSlices(chunks: Buffer[]): Promise<Buffer> {
  const bytes = Buffer.alloc(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let filled = 0;
  await forEachInSlices(chunks, (chunk) => {
    filled += chunk.copy(bytes, filled);
  });
  return bytes;
}

/** The file counts as held in memory until `work` is done. */
export async function inMemory<T>(
  { tenant, recheck }: SignedIn,
  { name, chunks }: ArrivingFile,
  work: (file: ReceivedFile) => Promise<T>,
): Promise<T> {
  const room = new FileRoom('memory', tenant.id);
  try {
    const held: Buffer[] = [];
    await room.fill(chunks, { keep: (chunk) => held.push(chunk), drop: () => held.splice(0) });
    const bytes = await joinInSlices(held.splice(0));
    await recheck();
    return await work({ name, bytes });
  } finally {
    room.release();
  }
}

/** Reads the multipart part named `file` into memory. */
export async function withFile<T>(
  call: SignedIn,
  allowed: Allowed,
  work: (file: ReceivedFile) => Promise<T>,
): Promise<T> {
  return inMemory(call, await arrivingFile(call, allowed), work);
}
