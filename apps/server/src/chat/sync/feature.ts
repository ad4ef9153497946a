import { loadMe, loadUsers } from '../../people/index.ts';
import { countRequest, type Feature, headOf } from '../../platform/index.ts';
import { loadWorkspace } from '../../workspace/index.ts';
import { loadMyConversations } from '../conversations/load.ts';
import { peopleShownIn } from './needed-people.ts';

export const sync: Feature = {
  routes: {
    'GET /api/sync': ({ actor, query, read }) =>
      read(async (tx) => {
        const [cursor, me, workspace, groups, everyone] = await Promise.all([
          headOf(tx),
          loadMe(tx, actor.userId),
          loadWorkspace(tx),
          loadMyConversations(tx, actor.userId),
          query.users === 'needed' ? undefined : loadUsers(tx),
        ]);
        const users = everyone ?? (await loadUsers(tx, [me.id, ...peopleShownIn(groups)]));
        return { cursor, me, workspace, users, groups };
      }),
  },
  commands: {
    ping: async () => ({}),
    async 'users:online'(caller) {
      await countRequest(caller);
      return { userIds: await caller.realtime.hub.online(caller.tenantId) };
    },
  },
};
