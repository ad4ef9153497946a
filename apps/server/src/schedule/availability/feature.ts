import type { Feature } from '../../platform/index.ts';
import { availabilityRoutes } from './routes.ts';
import { eraseAnswers, followRevision, settleTeam } from './settle.ts';

export const availability: Feature = {
  routes: availabilityRoutes,
  events: {
    'availability:changed': async (_, ids) => new Map(ids.map((id) => [id, { eventId: id }])),
    'availability:answered': async () => new Map([[0, {}]]),
  },
  on: {
    eventRevised: followRevision,
    async rosterChanged(tx, { userGroupId, removedIds }) {
      if (removedIds.length > 0) await settleTeam(tx, userGroupId, { isLeaving: false });
    },
    userGroupDeleted: (tx, { userGroupId }) => settleTeam(tx, userGroupId, { isLeaving: true }),
    userErased: (tx, { userId }) => eraseAnswers(tx, userId),
  },
};
