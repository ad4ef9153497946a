import type { Feature } from '../../platform/index.ts';
import { writeAsViewer } from '../as-viewer.ts';
import { recordedDatesAhead, recordedDatesOf } from '../date-rows.ts';
import { isOver } from '../event.ts';
import { addDuty, changeDuty, removeDuty } from './edit.ts';
import { remindOfDuties } from './notices.ts';
import { eraseFromDuties, setPlace, settleDuties } from './places.ts';

export const duties: Feature = {
  routes: {
    'POST /api/schedule/events/:id/duties': async (call) => ({
      duty: await writeAsViewer(call, (tx, me) => addDuty(tx, me, call.params.id, call.body)),
    }),

    async 'PATCH /api/schedule/duties/:id'(call) {
      await writeAsViewer(call, (tx, me) => changeDuty(tx, me, call.params.id, call.body));
      return {};
    },

    async 'DELETE /api/schedule/duties/:id'(call) {
      await writeAsViewer(call, (tx, me) => removeDuty(tx, me, call.params.id));
      return {};
    },

    async 'PUT /api/schedule/duties/:id/places/:userId'(call) {
      await writeAsViewer(call, (tx, me) =>
        setPlace(tx, me, call.params.id, call.params.userId, true),
      );
      return {};
    },

    async 'DELETE /api/schedule/duties/:id/places/:userId'(call) {
      await writeAsViewer(call, (tx, me) =>
        setPlace(tx, me, call.params.id, call.params.userId, false),
      );
      return {};
    },
  },
  on: {
    async eventRevised(tx, { edited }) {
      await settleDuties(
        tx,
        (await recordedDatesOf(tx, [edited])).filter((date) => !isOver(date)),
      );
    },
    async rosterChanged(tx, { userGroupId, removedIds }) {
      if (removedIds.length > 0) await settleDuties(tx, await recordedDatesAhead(tx, userGroupId));
    },
    userErased: (tx, { userId }) => eraseFromDuties(tx, userId),
  },
  jobs: [remindOfDuties],
};
