import { limits, rates } from '@rookery/protocol';
import { type Feature, withFile } from '../platform/index.ts';
import { storeUpload } from './store.ts';
import { discardUploadsOf, sweepUploads } from './sweep.ts';

export const files: Feature = {
  routes: {
    async 'POST /api/uploads'(call) {
      const allowed = { rate: rates.uploadsPerUser, maxBytes: limits.uploadBytes };
      return {
        upload: await withFile(call, allowed, (file) => storeUpload(call, call.actor.userId, file)),
      };
    },
  },
  on: { userErased: (tx, { userId }) => discardUploadsOf(tx, userId) },
  jobs: [sweepUploads],
};
