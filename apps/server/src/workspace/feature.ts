import type { Feature } from '../platform/feature.ts';
import { loadWorkspace } from './load.ts';

export const workspace: Feature = {
  routes: {
    'GET /api/workspace': async ({ read }) => ({ workspace: await read(loadWorkspace) }),
  },
  events: {
    'workspace:updated': async (tx) => new Map([[0, await loadWorkspace(tx)]]),
  },
};
