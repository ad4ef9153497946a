import type { Feature } from '../../platform/index.ts';
import { spendSend } from '../send/send.ts';
import { listScheduled, reschedule, scheduleMessage, unschedule } from './schedule.ts';
import { sendDue } from './send-due.ts';

export const scheduled: Feature = {
  routes: {
    async 'POST /api/scheduled-messages'({ platform, tenant, actor, body, write }) {
      await spendSend(platform, tenant.id, actor.userId);
      return { scheduled: await write((tx) => scheduleMessage(tx, actor.userId, body)) };
    },
    'GET /api/scheduled-messages': async ({ actor, read }) => ({
      scheduled: await read((tx) => listScheduled(tx, actor.userId)),
    }),
    'PATCH /api/scheduled-messages/:id': async ({ actor, params, body, write }) => ({
      scheduled: await write((tx) => reschedule(tx, actor.userId, params.id, body.sendAt)),
    }),
    async 'DELETE /api/scheduled-messages/:id'({ actor, params, write }) {
      await write((tx) => unschedule(tx, actor.userId, params.id));
      return {};
    },
  },
  events: { 'scheduled:changed': async () => new Map([[0, {}]]) },
  on: {
    async userErased({ db }, { userId }) {
      await db.deleteFrom('scheduledMessages').where('userId', '=', userId).execute();
    },
  },
  jobs: [sendDue],
};
