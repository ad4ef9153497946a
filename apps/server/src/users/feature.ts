import { byId } from '../platform/changes/entries.ts';
import type { Feature } from '../platform/feature.ts';
import { loadSelves, loadUsers } from './load.ts';
import { userRoutes } from './routes.ts';

export const users: Feature = {
  routes: userRoutes,
  events: {
    'user:updated': async (tx, ids) => byId(await loadUsers(tx, ids)),
    'me:updated': async (tx, ids) => byId(await loadSelves(tx, ids)),
    'admissions:changed': async () => new Map([[0, {}]]),
  },
};
