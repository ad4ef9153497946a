import { create as contentDisposition } from 'content-disposition';
import type { FastifyReply } from 'fastify';
import { type OnNode, refusal } from '../platform/index.ts';
import { THUMBNAIL_TYPE } from './pictures.ts';
import { type Copy, copiesOf, objectKey, type UploadRow } from './present.ts';

/**
 * Only pictures that we encoded are shown in place. All else downloads, and cannot run even if it
 * is opened. Browsers keep their copy but ask again each time, so access is always checked.
 */
export async function serveUpload(
  { platform, request, reply }: OnNode,
  upload: UploadRow,
  copy: Copy,
): Promise<FastifyReply> {
  if (!copiesOf(upload).includes(copy)) throw refusal('thumbnail.notFound');
  const cache = { etag: `"${upload.id}"`, 'cache-control': 'private, no-cache' };
  if (request.headers['if-none-match'] === cache.etag) return reply.code(304).headers(cache).send();

  const stream = await platform.storage.get(objectKey(upload, copy));
  if (!stream) throw refusal('file.notFound');
  const type = upload.width === null ? 'attachment' : 'inline';
  return reply
    .headers({
      ...cache,
      'content-type': copy === 'thumbnail' ? THUMBNAIL_TYPE : upload.type,
      'content-disposition': contentDisposition(upload.name, { type }),
      'content-security-policy': "default-src 'none'; sandbox",
      ...(copy === 'original' && { 'content-length': upload.size }),
    })
    .send(stream);
}
