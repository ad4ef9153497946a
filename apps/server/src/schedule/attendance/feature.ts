import { type Feature, withinTenantShare } from '../../platform/index.ts';
import { readAsViewer, writeAsViewer } from '../as-viewer.ts';
import { download } from '../calendars/download.ts';
import { dateRunBy } from '../date-rows.ts';
import { loadAttendance, markAttendance } from './marks.ts';
import { asCsv, loadRegister, totalsOf } from './season.ts';

export const attendance: Feature = {
  routes: {
    'GET /api/schedule/events/:id/attendance': (call) =>
      readAsViewer(call, async (tx, me) =>
        loadAttendance(tx, await dateRunBy(tx, me, call.params.id, call.query.recurrenceId)),
      ),

    'PUT /api/schedule/events/:id/attendance': (call) =>
      writeAsViewer(call, async (tx, me) => {
        const date = await dateRunBy(tx, me, call.params.id, call.body.recurrenceId);
        await markAttendance(tx, date, call.body.entries);
        return {};
      }),

    'GET /api/schedule/attendance': (call) =>
      withinTenantShare(call.tenant.id, async () =>
        totalsOf(await readAsViewer(call, (tx, me) => loadRegister(tx, me, call.query))),
      ),

    async 'GET /api/schedule/attendance/export'(call) {
      const { tenant, query, reply } = call;
      const register = await withinTenantShare(tenant.id, () =>
        readAsViewer(call, (tx, me) => loadRegister(tx, me, query)),
      );
      return download(
        reply,
        `Attendance ${query.firstDay} ${query.lastDay}`,
        'csv',
        asCsv(register),
      );
    },
  },
  on: {
    async userErased({ db }, { userId }) {
      await db.deleteFrom('attendance').where('userId', '=', userId).execute();
    },
  },
};
