import type { Feature } from '../platform/index.ts';
import { enforceDirectLimits } from './direct-limits.ts';
import { createTeam } from './edit.ts';
import { refreshManaging } from './managing.ts';
import { eraseFromRosters } from './roster.ts';
import { teamRoutes } from './routes.ts';

export const teams: Feature = {
  routes: teamRoutes,
  events: { 'userGroups:changed': async () => new Map([[0, {}]]) },
  on: {
    async tenantCreated(tx) {
      for (const name of ['Coaches', 'Players', 'Parents']) await createTeam(tx, name);
    },
    planChanged: refreshManaging,
    pairProposed: enforceDirectLimits,
    userErased: (tx, { userId }) => eraseFromRosters(tx, userId),
  },
};
