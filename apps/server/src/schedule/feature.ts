import type { Feature } from '../platform/index.ts';
import { revokeFeed } from './calendars/feed.ts';
import { moveDateRows } from './date-rows.ts';
import { addDefaultTypes } from './event-types.ts';
import { sendReminders } from './reminders.ts';
import { scheduleRoutes } from './routes.ts';

export const schedule: Feature = {
  routes: scheduleRoutes,
  events: { 'schedule:changed': async () => new Map([[0, {}]]) },
  on: {
    tenantCreated: addDefaultTypes,
    eventRevised: moveDateRows,
    passwordSet: (tx, { userId }) => revokeFeed(tx, userId),
    async userErased(tx, { userId }) {
      await revokeFeed(tx, userId);
      await tx.db
        .updateTable('events')
        .set({ createdBy: null })
        .where('createdBy', '=', userId)
        .execute();
    },
  },
  jobs: [sendReminders],
};
