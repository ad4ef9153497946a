import { byId, countRequest, type Feature } from '../platform/index.ts';
import { eraseFromFamilies } from './families/link.ts';
import { loadSelves, loadUsers } from './load.ts';
import { userRoutes } from './routes.ts';
import { lookUpUsers } from './shared-lookup.ts';

export const people: Feature = {
  routes: userRoutes,
  commands: {
    async 'users:get'(caller, { ids }) {
      await countRequest(caller);
      return { users: await lookUpUsers(caller.platform, caller.tenantId, ids) };
    },
  },
  events: {
    'user:updated': async (tx, ids) => byId(await loadUsers(tx, ids)),
    'me:updated': async (tx, ids) => byId(await loadSelves(tx, ids)),
    'admissions:changed': async () => new Map([[0, {}]]),
  },
  on: { userErased: (tx, { userId }) => eraseFromFamilies(tx, userId) },
};
