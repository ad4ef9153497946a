import type { FastifyReply } from 'fastify';
import { type Copy, serveUpload } from '../../files/index.ts';
import type { Call, Feature } from '../../platform/index.ts';
import { requireVisibleUpload } from './access.ts';

async function fetchCopy(call: Call<'GET /api/uploads/:id'>, copy: Copy): Promise<FastifyReply> {
  const upload = await call.read((tx) =>
    requireVisibleUpload(tx, call.actor.userId, call.params.id),
  );
  return serveUpload(call, upload, copy);
}

/** Downloads are served from here, since who may fetch a file follows from who sees its message. */
export const attachments: Feature = {
  routes: {
    'GET /api/uploads/:id': (call) => fetchCopy(call, 'original'),
    'GET /api/uploads/:id/thumbnail': (call) => fetchCopy(call, 'thumbnail'),
  },
};
