import type { Routes } from '../platform/index.ts';
import { loadUsers } from './load.ts';

export const userRoutes: Routes = {
  'GET /api/directory': ({ query, read }) =>
    read(async (tx) => ({ users: await loadUsers(tx, query.ids) })),
};
