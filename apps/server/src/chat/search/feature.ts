import type { Feature } from '../../platform/index.ts';
import { searchFunctions } from './functions.ts';
import { searchMessages } from './search.ts';

export const search: Feature = {
  functions: [searchFunctions],
  routes: {
    'GET /api/search': ({ platform, tenant, actor, query }) =>
      platform.database.readAnywhere(tenant.id, (tx) => searchMessages(tx, actor.userId, query)),
  },
};
