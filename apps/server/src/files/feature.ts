import type { Feature } from '../platform/index.ts';
import { receiveUpload } from './receive.ts';
import { discardUploadsOf, sweepUploads } from './sweep.ts';

export const files: Feature = {
  routes: {
    'POST /api/uploads': async (call) => ({ upload: await receiveUpload(call) }),
  },
  on: { userErased: (tx, { userId }) => discardUploadsOf(tx, userId) },
  jobs: [sweepUploads],
};
