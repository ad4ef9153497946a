import { create as contentDisposition } from 'content-disposition';
import type { FastifyReply } from 'fastify';
import { type OnNode, refusal } from '../platform/index.ts';
import { THUMBNAIL_TYPE } from './pictures.ts';
import { type Copy, copiesOf, objectKey, type UploadRow } from './present.ts';
import { rangeOf } from './range.ts';

/** A paused video keeps its download open. The browser asks for the rest when it plays again. */
const STALLED_READER_MS = 120_000;

/**
 * Only pictures that we encoded, and PDFs, open in a tab. All else downloads or plays in an element
 * of the app, and nothing can run on our origin even if it is opened. Browsers keep their copy but
 * ask again each time, so access is always checked.
 */
export async function serveUpload(
  { platform, request, reply }: OnNode,
  upload: UploadRow,
  copy: Copy,
): Promise<FastifyReply> {
  if (!copiesOf(upload).includes(copy)) throw refusal('thumbnail.notFound');
  const cache = { etag: `"${upload.id}"`, 'cache-control': 'private, no-cache' };
  const { range: wanted, 'if-range': ifRange = cache.etag } = request.headers;
  if (request.headers['if-none-match'] === cache.etag) return reply.code(304).headers(cache).send();

  const isOriginal = copy === 'original';
  const range = isOriginal && ifRange === cache.etag ? rangeOf(wanted, upload.size) : undefined;
  if (range === 'outside') {
    return reply.code(416).header('content-range', `bytes */${upload.size}`).send();
  }
  const stream = await platform.storage.get(objectKey(upload, copy), range);
  if (!stream) throw refusal('file.notFound');
  request.socket.setTimeout(STALLED_READER_MS);
  const opens = upload.width !== null || upload.type === 'application/pdf';
  reply.code(range ? 206 : 200).headers({
    ...cache,
    'content-type': isOriginal ? upload.type : THUMBNAIL_TYPE,
    'content-length': stream.size,
    'content-disposition': contentDisposition(upload.name, {
      type: opens ? 'inline' : 'attachment',
    }),
    'content-security-policy': "default-src 'none'; sandbox",
    ...(isOriginal && { 'accept-ranges': 'bytes' }),
    ...(range && { 'content-range': `bytes ${range.start}-${range.end}/${upload.size}` }),
  });
  return reply.send(stream);
}
