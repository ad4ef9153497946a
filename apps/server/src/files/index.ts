import type { Feature } from '../platform/index.ts';
import { files } from './feature.ts';

export const filesFeatures: Feature[] = [files];

export { attachUploads, claimUploads, type PendingUpload, pendingUploads } from './claim.ts';
export { copyUploads } from './copy.ts';
export { THUMBNAIL_TYPE } from './pictures.ts';
export {
  type Copy,
  copiesOf,
  objectKey,
  parseObjectKey,
  TENANTS_PREFIX,
  toUpload,
  type UploadRow,
  uploadUrl,
} from './present.ts';
export { serveUpload } from './serve.ts';
export { storeUpload, type UploadScope } from './store.ts';
export { discardUploads } from './sweep.ts';
