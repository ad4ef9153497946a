import { ApiError } from '@rookery/protocol';
import type { FastifyRequest } from 'fastify';
import { invalid } from '../failures.ts';

export interface ReceivedFile {
  /** As the sender gave it. */
  name: string;
  bytes: Buffer;
}

/** Room for the multipart headers around the file. */
const ENVELOPE_BYTES = 16 * 1024;

/** Reads the multipart part named `file`. One that announces too great a size is never read. */
export async function fileOf(request: FastifyRequest, maxBytes: number): Promise<ReceivedFile> {
  const tooLarge = new ApiError('TOO_LARGE', `A file can be at most ${maxBytes / 2 ** 20} MB.`);
  const missing = invalid('Send the file as multipart form data, in a part named "file".');
  if (Number(request.headers['content-length']) > maxBytes + ENVELOPE_BYTES) throw tooLarge;
  try {
    // One byte over is let in, since the parser cuts a longer file short without always saying so.
    const limits = { fileSize: maxBytes + 1, files: 1, fields: 10 };
    const part = await request.file({ limits, throwFileSizeLimit: false });
    if (part?.fieldname !== 'file') throw missing;
    const bytes = await part.toBuffer();
    if (bytes.length > maxBytes) throw tooLarge;
    return { name: part.filename, bytes };
  } catch (error) {
    throw error === tooLarge ? tooLarge : missing;
  }
}
