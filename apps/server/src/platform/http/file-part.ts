import type { MultipartFile } from '@fastify/multipart';
import { type ApiError, limits, type Rate } from '@rookery/protocol';
import type { FastifyRequest } from 'fastify';
import { forEachInSlices } from '../slices.ts';
import { refusal } from '../wording.ts';
import { FileMemory } from './file-memory.ts';
import type { SignedIn } from './route.ts';

export interface ReceivedFile {
  /** This is the name as the sender gave it. */
  name: string;
  bytes: Buffer;
}

/** Room for the multipart headers around the file. */
const ENVELOPE_BYTES = 16 * 1024;

function tooLarge(maxBytes: number): ApiError {
  return refusal('file.tooLarge', { megabytes: maxBytes / 2 ** 20 });
}

function missing(): ApiError {
  return refusal('file.partMissing');
}

function tooManyAtOnce(): ApiError {
  const megabytes = limits.tenantFileMemoryBytes / 2 ** 20;
  return refusal('file.tooManyAtOnce', { megabytes }).retryingAfter(5);
}

/** A request whose Content-Length is over the limit is refused without being read. */
async function partOf(request: FastifyRequest, maxBytes: number): Promise<MultipartFile> {
  if (Number(request.headers['content-length']) > maxBytes + ENVELOPE_BYTES) {
    throw tooLarge(maxBytes);
  }
  // One byte over is let in, since the parser cuts a longer file short without always saying so.
  const within = { fileSize: maxBytes + 1, files: 1, fields: 10, fieldSize: 1024 };
  const part = await request.file({ limits: within, throwFileSizeLimit: false }).catch(() => null);
  if (part?.fieldname !== 'file') throw missing();
  return part;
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

/** A file that finds no room is still read to its end, or a browser would not see the refusal. */
async function bytesOf({ file }: MultipartFile, memory: FileMemory): Promise<Buffer> {
  let chunks: Buffer[] | undefined = [];
  try {
    for await (const chunk of file) {
      if (chunks && !memory.take(chunk.length)) {
        chunks = undefined;
        memory.release();
      }
      chunks?.push(chunk);
    }
  } catch {
    throw missing();
  }
  if (!chunks) throw tooManyAtOnce();
  return joinInSlices(chunks);
}

/** Reads the multipart part named `file`, which counts as held in memory until `work` is done. */
export async function withFile<T>(
  { platform, tenant, actor, request, recheck }: SignedIn,
  { rate, maxBytes }: { rate: Rate; maxBytes: number },
  work: (file: ReceivedFile) => Promise<T>,
): Promise<T> {
  await platform.rateLimits.spend(rate, `${tenant.id}:${actor.userId}`);
  const part = await partOf(request, maxBytes);
  const memory = new FileMemory(tenant.id);
  try {
    const bytes = await bytesOf(part, memory);
    if (bytes.length > maxBytes) throw tooLarge(maxBytes);
    await recheck();
    // Its type says otherwise, but a part can come without a name.
    return await work({ name: part.filename ?? '', bytes });
  } finally {
    memory.release();
  }
}
