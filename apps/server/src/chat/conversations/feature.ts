import { byId, countRequest, type Feature, refusal } from '../../platform/index.ts';
import { discardDraft } from './channels.ts';
import { purgeConversation } from './delete.ts';
import { eraseMember } from './erase-member.ts';
import { loadFavourites } from './favourites.ts';
import { membershipsFunction } from './functions.ts';
import { loadConversations } from './load.ts';
import { loadMarks } from './marked-unread.ts';
import { joinChannels } from './membership.ts';
import { reportIntervalMs, reportRead } from './read-reports.ts';
import { conversationRoutes } from './routes.ts';

export const conversations: Feature = {
  routes: conversationRoutes,
  commands: {
    async typing(caller, { groupId }) {
      const { realtime, tenantId, connection } = caller;
      await countRequest(caller);
      if (!connection.rooms.has(groupId)) throw refusal('conversation.notFound');
      realtime.signals.typing(tenantId, groupId, connection.userId);
      return {};
    },
    async 'read:mark'(caller, { groupId, messageId }) {
      const { realtime, tenantId, connection, subscription } = caller;
      await countRequest(caller);
      const position = await reportRead(caller, tenantId, {
        position: { groupId, userId: connection.userId, messageId },
        from: subscription.id,
      });
      return { position, nextInMs: reportIntervalMs(realtime, tenantId, groupId) };
    },
    async 'read:watch'(caller, { groupIds }) {
      await countRequest(caller);
      caller.subscription.watch(groupIds);
      return {};
    },
  },
  events: {
    'group:joined': async (tx, ids) => byId(await loadConversations(tx, ids)),
    'group:updated': async (tx, ids) => byId(await loadConversations(tx, ids)),
    'group:left': async (_, ids) => byId(ids.map((id) => ({ id }))),
    'group:favourite': loadFavourites,
    'group:marked': loadMarks,
  },
  on: {
    usersCreated: (tx, { userIds }) => joinChannels(tx, userIds),
    userErased: (tx, { userId }) => eraseMember(tx, userId),
  },
  functions: [membershipsFunction],
  jobs: [purgeConversation, discardDraft],
};
