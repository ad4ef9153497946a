import type { Feature } from '../platform/feature.ts';
import { enforceDirectLimits } from './direct-limits.ts';
import { createUserGroup } from './edit.ts';
import { refreshManaging } from './managing.ts';
import { eraseFromRosters } from './roster.ts';
import { userGroupRoutes } from './routes.ts';

export const userGroups: Feature = {
  routes: userGroupRoutes,
  events: { 'userGroups:changed': async () => new Map([[0, {}]]) },
  on: {
    async tenantCreated(tx) {
      for (const name of ['Coaches', 'Players', 'Parents']) await createUserGroup(tx, name);
    },
    planChanged: refreshManaging,
    pairProposed: enforceDirectLimits,
    userErased: (tx, { userId }) => eraseFromRosters(tx, userId),
  },
};
