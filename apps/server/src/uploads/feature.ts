import { limits, rates } from '@rookery/protocol';
import type { FastifyReply } from 'fastify';
import type { Feature } from '../platform/feature.ts';
import { withFile } from '../platform/http/file-part.ts';
import type { Call } from '../platform/http/route.ts';
import { uploadSeenBy } from './access.ts';
import type { Copy } from './present.ts';
import { serveUpload } from './serve.ts';
import { storeUpload } from './store.ts';
import { discardUploadsOf, sweepUploads } from './sweep.ts';

async function fetchCopy(call: Call<'GET /api/uploads/:id'>, copy: Copy): Promise<FastifyReply> {
  const upload = await call.read((tx) => uploadSeenBy(tx, call.actor.userId, call.params.id));
  return serveUpload(call, upload, copy);
}

export const uploads: Feature = {
  routes: {
    async 'POST /api/uploads'(call) {
      const allowed = { rate: rates.uploadsPerUser, maxBytes: limits.uploadBytes };
      return {
        upload: await withFile(call, allowed, (file) => storeUpload(call, call.actor.userId, file)),
      };
    },
    'GET /api/uploads/:id': (call) => fetchCopy(call, 'original'),
    'GET /api/uploads/:id/thumbnail': (call) => fetchCopy(call, 'thumbnail'),
  },
  on: { userErased: (tx, { userId }) => discardUploadsOf(tx, userId) },
  jobs: [sweepUploads],
};
