import type { Feature } from '../platform/index.ts';
import { workspace } from './feature.ts';

export const workspaceFeatures: Feature[] = [workspace];

export { audit } from './audit/audit.ts';
export { issuerOf } from './audit/issuer.ts';
export { auditLog } from './audit/log.ts';
export { renameTenant, updateDirectory } from './directory-entry.ts';
export { isSuspended, loadWorkspace, requireInService } from './load.ts';
export { baseUrlOf, claimedOrigin, rememberAdminOrigin } from './mail/base-url.ts';
export { mailJob } from './mail/job.ts';
export { isPutOff, type Mail, mailIsSetUp, sendMail } from './mail/send.ts';
export { mailRefusal, roomForMail } from './mail-quota.ts';
export {
  countStorage,
  isQuotaExceeded,
  quotasOf,
  quotasOfPlan,
  type Room,
  requireRoomForFile,
  requireRoomForPeople,
  roomForPeople,
} from './quotas.ts';
export { updateWorkspace } from './update.ts';
export { mailTodayIn, peopleIn, storageIn } from './usage.ts';
