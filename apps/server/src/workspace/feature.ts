import type { Feature } from '../platform/index.ts';
import { workspaceStatusFunction } from './functions.ts';
import { loadWorkspace } from './load.ts';
import { loadQuotas } from './quotas.ts';
import { loadUsage } from './usage.ts';

export const workspace: Feature = {
  routes: {
    'GET /api/workspace': async ({ read }) => ({ workspace: await read(loadWorkspace) }),
    'GET /api/usage': ({ platform, read }) =>
      read(async (tx) => ({
        usage: await loadUsage(tx),
        quotas: await loadQuotas(tx, platform.config),
      })),
  },
  functions: [workspaceStatusFunction],
  events: {
    'workspace:updated': async (tx) => new Map([[0, await loadWorkspace(tx)]]),
  },
};
