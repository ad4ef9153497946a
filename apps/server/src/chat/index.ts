import type { Feature } from '../platform/index.ts';
import { announcements } from './announcements/feature.ts';
import { attachments } from './attachments/feature.ts';
import { blocks } from './blocks/feature.ts';
import { conversations } from './conversations/feature.ts';
import { messages } from './messages/feature.ts';
import { previews } from './previews/feature.ts';
import { safeguarding } from './safeguarding/feature.ts';
import { scheduled } from './scheduled/feature.ts';
import { search } from './search/feature.ts';
import { sync } from './sync/feature.ts';
import { threads } from './threads/feature.ts';
import { webhooks } from './webhooks/feature.ts';

export const chatFeatures: Feature[] = [
  conversations,
  messages,
  threads,
  scheduled,
  attachments,
  announcements,
  previews,
  search,
  webhooks,
  safeguarding,
  blocks,
  sync,
];

export { membershipOf, roomsOf } from './conversations/access.ts';
export { insertChannel } from './conversations/channels.ts';
export { insertConversation } from './conversations/create.ts';
export { deleteConversation } from './conversations/delete.ts';
export { joinConversation, leaveConversation, memberIdsOf } from './conversations/membership.ts';
export { shareHistory } from './conversations/shared-history.ts';
export { applyConversationTypes } from './conversations/types.ts';
export { changeConversation } from './conversations/update.ts';
export { requireVisibleMessage } from './messages/access.ts';
export { removeMessage } from './messages/delete.ts';
export { loadMessages } from './messages/load.ts';
export { type Author, logLine, logMessage, postLine, storeMessages } from './messages/post.ts';
export { purgeMessages } from './messages/purge.ts';
export { expireCopies, keepCopies, liveCopies, readCopies } from './safeguarding/copies.ts';
export {
  memberRows,
  mentionsMember,
  newestUnread,
  newToMember,
  seenByMember,
  unreadByFollower,
} from './visibility.ts';
