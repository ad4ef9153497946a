import { type Routes, withinTenantShare } from '../../platform/index.ts';
import { readAsViewer, writeAsViewer } from '../as-viewer.ts';
import { download } from '../calendars/download.ts';
import { presentDates } from '../present.ts';
import { answer } from './answer.ts';
import { attendeesFor, loadAttendees, trackedDateOf, trackedDateRunBy } from './attendees.ts';
import { asCsv, asText } from './export.ts';
import { nudge } from './nudge.ts';
import { listPending } from './pending.ts';

export const availabilityRoutes: Routes = {
  'PUT /api/schedule/answers': (call) =>
    writeAsViewer(call, async (tx, me) => {
      const dates = await answer(tx, me, call.body.answers, call.body.userId);
      return { occurrences: await presentDates(tx, me, dates) };
    }),

  'GET /api/schedule/pending': async (call) => ({
    occurrences: await withinTenantShare(call.tenant.id, () => listPending(call)),
  }),

  'GET /api/schedule/events/:id/availability': (call) =>
    readAsViewer(call, async (tx, me) => {
      const date = await trackedDateOf(tx, me, call.params.id, call.query.recurrenceId);
      return { attendees: attendeesFor(me, date, await loadAttendees(tx, date)) };
    }),

  async 'GET /api/schedule/events/:id/availability/export'(call) {
    const { params, query, reply } = call;
    const [date, attendees] = await readAsViewer(call, async (tx, me) => {
      const date = await trackedDateRunBy(tx, me, params.id, query.recurrenceId);
      return [date, await loadAttendees(tx, date)] as const;
    });
    const name = `${date.start.slice(0, 10)} ${date.title}`;
    return query.format === 'csv'
      ? download(reply, name, 'csv', asCsv(date, attendees))
      : download(reply, name, 'txt', [asText(date, attendees)]);
  },

  'POST /api/schedule/events/:id/nudge': (call) =>
    writeAsViewer(call, async (tx, me) => {
      const date = await trackedDateRunBy(tx, me, call.params.id, call.body.recurrenceId);
      return { nudged: await nudge(tx, me.userId, date) };
    }),
};
