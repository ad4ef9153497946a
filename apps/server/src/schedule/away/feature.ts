import { childIdsOf } from '../../people/index.ts';
import type { Feature } from '../../platform/index.ts';
import { applyPeriods, applyPeriodsOf, loadPeriods } from './answers.ts';
import { addPeriod, removePeriod } from './periods.ts';

/** It comes after `availability` among the features, since it needs the answers to have followed an edit. */
export const away: Feature = {
  routes: {
    'GET /api/schedule/away': async ({ actor: { userId }, read }) => ({
      periods: await read(async (tx) =>
        loadPeriods(tx, [userId, ...(await childIdsOf(tx, userId))]),
      ),
    }),

    'POST /api/schedule/away': async ({ actor, body, write }) => ({
      period: await write((tx) => addPeriod(tx, actor.userId, body)),
    }),

    async 'DELETE /api/schedule/away/:id'({ actor, params, write }) {
      await write((tx) => removePeriod(tx, actor.userId, params.id));
      return {};
    },
  },
  on: {
    eventsAdded: async (tx, { events }) => applyPeriods(tx, events, await loadPeriods(tx)),
    eventRevised: async (tx, { edited }) => applyPeriods(tx, [edited], await loadPeriods(tx)),
    async rosterChanged(tx, { addedIds }) {
      if (addedIds.length > 0) await applyPeriodsOf(tx, addedIds);
    },
    async userErased({ db }, { userId }) {
      await db.deleteFrom('awayPeriods').where('userId', '=', userId).execute();
    },
  },
};
