import type { Feature } from '../platform/feature.ts';

export const notifications: Feature = {
  events: { 'notice:new': async (_, ids) => new Map(ids.map((id) => [id, { id }])) },
  on: {
    async userErased({ db }, { userId }) {
      await db.deleteFrom('notices').where('userId', '=', userId).execute();
    },
  },
};
