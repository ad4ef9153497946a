import { create as contentDisposition } from 'content-disposition';
import type { FastifyReply } from 'fastify';
import { streamInSlices } from '../../platform/index.ts';

const mediaTypes = { ics: 'text/calendar', csv: 'text/csv', txt: 'text/plain' };

export function download(
  reply: FastifyReply,
  name: string,
  extension: keyof typeof mediaTypes,
  text: Iterable<string>,
): FastifyReply {
  const stem = [...name.replace(/[^\p{L}\p{N}\p{M}]+/gu, '-')].slice(0, 80).join('');
  const fileName = `${stem.replace(/^-|-$/g, '') || 'event'}.${extension}`;
  return reply
    .header('content-type', `${mediaTypes[extension]}; charset=utf-8`)
    .header('content-disposition', contentDisposition(fileName))
    .send(streamInSlices(text));
}
