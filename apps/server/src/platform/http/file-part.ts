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
    const part = await request.file({ limits: { fileSize: maxBytes, files: 1, fields: 10 } });
    if (part?.fieldname !== 'file') throw missing;
    return { name: part.filename, bytes: await part.toBuffer() };
  } catch (error) {
    const { RequestFileTooLargeError } = request.server.multipartErrors;
    throw error instanceof RequestFileTooLargeError ? tooLarge : missing;
  }
}
