import { rates } from '@rookery/protocol';
import { loadMyGroups } from '../groups/load.ts';
import { headOf } from '../platform/changes/log-table.ts';
import type { Feature } from '../platform/feature.ts';
import { loadMe, loadUsers } from '../users/load.ts';
import { loadWorkspace } from '../workspace/load.ts';

export const sync: Feature = {
  routes: {
    'GET /api/sync': ({ actor, read }) =>
      read(async (tx) => {
        const [cursor, me, workspace, users, groups] = await Promise.all([
          headOf(tx),
          loadMe(tx, actor.userId),
          loadWorkspace(tx),
          loadUsers(tx),
          loadMyGroups(tx, actor.userId),
        ]);
        return { cursor, me, workspace, users, groups };
      }),
  },
  commands: {
    async 'users:online'({ platform, realtime, tenantId, connection }) {
      await platform.rateLimits.spend(rates.requestsPerUser, `${tenantId}:${connection.userId}`);
      return { userIds: await realtime.hub.online(tenantId) };
    },
  },
};
