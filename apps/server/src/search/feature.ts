import type { Feature } from '../platform/feature.ts';
import { searchMessages } from './search.ts';

export const search: Feature = {
  routes: {
    'GET /api/search': ({ actor, query, read }) =>
      read((tx) => searchMessages(tx, actor.userId, query)),
  },
};
