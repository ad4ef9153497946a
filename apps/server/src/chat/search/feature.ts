import type { Feature } from '../../platform/index.ts';
import { membershipOf } from '../conversations/access.ts';
import { searchFunctions } from './functions.ts';
import { searchMessages } from './search.ts';
import { messagesWithFiles } from './shared-files.ts';

export const search: Feature = {
  functions: [searchFunctions],
  routes: {
    'GET /api/search': ({ platform, tenant, actor, query }) =>
      platform.database.readAnywhere(tenant.id, (tx) => searchMessages(tx, actor.userId, query)),
    'GET /api/messages/group/:groupId/files': ({ actor, params, query, read }) =>
      read(async (tx) =>
        messagesWithFiles(tx, await membershipOf(tx, actor.userId, params.groupId), query),
      ),
  },
};
