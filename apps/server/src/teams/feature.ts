import type { Feature } from '../platform/index.ts';
import { eraseMember, followCoaches } from './coaches.ts';
import { enforceDirectLimits } from './direct-limits.ts';
import { createTeam } from './edit.ts';
import { followGuardians } from './guardians.ts';
import { refreshManaging } from './managing.ts';
import { teamRoutes } from './routes.ts';

export const teams: Feature = {
  routes: teamRoutes,
  events: { 'userGroups:changed': async () => new Map([[0, {}]]) },
  on: {
    async tenantCreated(tx) {
      for (const name of ['Coaches', 'Players', 'Parents']) await createTeam(tx, name);
    },
    planChanged: refreshManaging,
    rosterChanged: (tx, { userGroupId }) => followCoaches(tx, userGroupId),
    guardiansChanged: followGuardians,
    pairProposed: enforceDirectLimits,
    userErased: (tx, { userId }) => eraseMember(tx, userId),
  },
};
