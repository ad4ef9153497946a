import type { Feature } from '../../platform/index.ts';
import { writeAsViewer } from '../as-viewer.ts';
import { dateRunBy, recordedDatesAhead, recordedDatesOf } from '../date-rows.ts';
import { isOver } from '../event.ts';
import { dropUninvited, pickSquad } from './squad.ts';

export const squads: Feature = {
  routes: {
    'PUT /api/schedule/events/:id/squad': (call) =>
      writeAsViewer(call, async (tx, me) => {
        const date = await dateRunBy(tx, me, call.params.id, call.body.recurrenceId);
        await pickSquad(tx, me.userId, date, call.body.userIds);
        return {};
      }),
  },
  on: {
    async eventRevised(tx, { edited }) {
      await dropUninvited(
        tx,
        (await recordedDatesOf(tx, [edited])).filter((date) => !isOver(date)),
      );
    },
    async rosterChanged(tx, { userGroupId, removedIds }) {
      if (removedIds.length > 0) await dropUninvited(tx, await recordedDatesAhead(tx, userGroupId));
    },
    async userErased({ db }, { userId }) {
      await db.deleteFrom('squadMembers').where('userId', '=', userId).execute();
    },
  },
};
