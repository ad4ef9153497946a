import type { Feature } from '../platform/index.ts';
import { notifications } from './feature.ts';
import { push } from './push/feature.ts';

export const notificationsFeatures: Feature[] = [notifications, push];

export { notifyWithGuardians } from './guardians.ts';
export { type NewNotice, notify, outdateNotices, withdrawNotices } from './notify.ts';
export { withdrawReadNotices } from './read-notices.ts';
