import { byId, type Feature, type Tx } from '../platform/index.ts';
import { askToConfirm } from './announcements.ts';
import { digest } from './digest.ts';
import { familyListeners } from './guardians.ts';
import { mailNotices } from './mail-notices.ts';
import { notificationRoutes } from './routes.ts';

async function onlyIds(_: Tx, ids: number[]): Promise<Map<number, { id: number }>> {
  return byId(ids.map((id) => ({ id })));
}

export const notifications: Feature = {
  routes: notificationRoutes,
  events: { 'notice:new': onlyIds, 'notice:read': onlyIds, 'notifications:updated': onlyIds },
  on: {
    announcementNudged: askToConfirm,
    ...familyListeners,
    async userErased({ db }, { userId }) {
      const tables = ['notices', 'notificationSettings', 'notificationLevels'] as const;
      await Promise.all(
        tables.map((table) => db.deleteFrom(table).where('userId', '=', userId).execute()),
      );
    },
  },
  jobs: [mailNotices, digest],
};
