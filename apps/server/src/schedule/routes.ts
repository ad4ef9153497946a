import { rates } from '@rookery/protocol';
import { type Routes, withinTenantShare } from '../platform/index.ts';
import { readAsViewer, writeAsViewer } from './as-viewer.ts';
import { eventFile, feedFile } from './calendars/calendar-files.ts';
import { download } from './calendars/download.ts';
import { feedPathOf, feedReaderOf, renewFeed, revokeFeed } from './calendars/feed.ts';
import { importEvents } from './calendars/import.ts';
import { threadsAbout } from './comments.ts';
import { createEvent } from './create.ts';
import { presentDetail } from './details.ts';
import { editEvent } from './edit.ts';
import { addType, changeType, deleteType, loadTypes } from './event-types.ts';
import { listOccurrences, listUpcoming } from './list.ts';
import { locateDate } from './locate.ts';
import { presentEvent } from './present.ts';
import { removeEvent } from './remove.ts';

export const scheduleRoutes: Routes = {
  'GET /api/schedule/occurrences': async (call) => ({
    occurrences: await withinTenantShare(call.tenant.id, () => listOccurrences(call, call.query)),
  }),

  'GET /api/schedule/upcoming': (call) =>
    withinTenantShare(call.tenant.id, () => listUpcoming(call)),

  'POST /api/schedule/events': (call) =>
    writeAsViewer(call, async (tx, me) => ({
      event: presentEvent(await createEvent(tx, me, call.body)),
    })),

  'GET /api/schedule/events/:id': (call) =>
    readAsViewer(call, async (tx, me) =>
      presentDetail(tx, me, await locateDate(tx, me, call.params.id, call.query.recurrenceId)),
    ),

  'GET /api/schedule/events/:id/threads': (call) =>
    readAsViewer(call, async (tx, me) => {
      const date = await locateDate(tx, me, call.params.id, call.query.recurrenceId);
      return { threads: await threadsAbout(tx, call.actor.userId, date) };
    }),

  'PATCH /api/schedule/events/:id': (call) =>
    writeAsViewer(call, async (tx, me) => {
      const { version, ...changes } = call.body;
      const target = { version, ...call.query };
      const { event, recurrenceId } = await editEvent(tx, me, call.params.id, target, changes);
      return { event: presentEvent(event), recurrenceId };
    }),

  'DELETE /api/schedule/events/:id': (call) =>
    writeAsViewer(call, async (tx, me) => {
      await removeEvent(tx, me, call.params.id, call.query);
      return {};
    }),

  'GET /api/schedule/types': async ({ read }) => ({ types: await read(loadTypes) }),

  'POST /api/schedule/types': async ({ actor, body, write }) => ({
    type: await write((tx) => addType(tx, actor.userId, body)),
  }),

  'PATCH /api/schedule/types/:id': async ({ actor, params, body, write }) => ({
    type: await write((tx) => changeType(tx, actor.userId, params.id, body)),
  }),

  async 'DELETE /api/schedule/types/:id'({ actor, params, write }) {
    await write((tx) => deleteType(tx, actor.userId, params.id));
    return {};
  },

  'POST /api/schedule/import': (call) => importEvents(call, call.query),

  async 'GET /api/schedule/events/:id/ics'(call) {
    const { title, text } = await readAsViewer(call, (tx, me) =>
      eventFile(tx, me, call.params.id, call.query.recurrenceId),
    );
    return download(call.reply, title, 'ics', text);
  },

  'GET /api/schedule/feed': async ({ platform, actor, read }) => ({
    path: await read((tx) => feedPathOf(tx, platform.config, actor.userId)),
  }),

  'POST /api/schedule/feed': ({ platform, actor, write }) =>
    write(async (tx) => {
      await renewFeed(tx, actor.userId);
      return { path: await feedPathOf(tx, platform.config, actor.userId) };
    }),

  async 'DELETE /api/schedule/feed'({ actor, write }) {
    await write((tx) => revokeFeed(tx, actor.userId));
    return {};
  },

  async 'GET /api/schedule/feed.ics'({ platform, tenant, query, read, reply }) {
    const reader = await read((tx) => feedReaderOf(tx, platform.config, query.token));
    await platform.rateLimits.spend(rates.feedsPerUser, `${tenant.id}:${reader.userId}`);
    const text = await withinTenantShare(tenant.id, () =>
      read((tx) => feedFile(tx, reader, query.invited)),
    );
    return download(reply, tenant.name, 'ics', text);
  },
};
