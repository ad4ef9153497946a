import { notFound, rates } from '@rookery/protocol';
import { byId } from '../platform/changes/entries.ts';
import type { Feature } from '../platform/feature.ts';
import { discardDraft } from './channels.ts';
import { purgeGroup } from './delete.ts';
import { eraseMember } from './erase-member.ts';
import { loadFavourites } from './favourites.ts';
import { loadGroups } from './load.ts';
import { joinChannels } from './membership.ts';
import { groupRoutes } from './routes.ts';

export const groups: Feature = {
  routes: groupRoutes,
  commands: {
    async typing({ platform, realtime, tenantId, connection }, { groupId }) {
      await platform.rateLimits.spend(rates.requestsPerUser, `${tenantId}:${connection.userId}`);
      if (!connection.rooms.has(groupId)) throw notFound('conversation');
      realtime.signals.typing(tenantId, groupId, connection.userId);
      return {};
    },
  },
  events: {
    'group:joined': async (tx, ids) => byId(await loadGroups(tx, ids)),
    'group:updated': async (tx, ids) => byId(await loadGroups(tx, ids)),
    'group:left': async (_, ids) => byId(ids.map((id) => ({ id }))),
    'group:favourite': loadFavourites,
  },
  on: {
    usersCreated: (tx, { userIds }) => joinChannels(tx, userIds),
    userErased: (tx, { userId }) => eraseMember(tx, userId),
  },
  jobs: [purgeGroup, discardDraft],
};
