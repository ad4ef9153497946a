import { byId, type Feature, type SignedIn, type WriteTx } from '../../platform/index.ts';
import { pageOf } from '../messages/history.ts';
import { type OpenThread, requireThread } from './access.ts';
import { followNewMentions, isFollowing, markThreadRead, setFollowing } from './follows.ts';
import { threadFunctions } from './functions.ts';
import { listFollowedThreads, listUnreadThreads } from './inbox.ts';

async function change(
  { actor, params, write }: SignedIn & { params: { id: number } },
  action: (tx: WriteTx, open: OpenThread) => Promise<void>,
): Promise<Record<string, never>> {
  await write(async (tx) => action(tx, await requireThread(tx, actor.userId, params.id)));
  return {};
}

export const threads: Feature = {
  routes: {
    'GET /api/messages/:id/thread': ({ actor: { userId }, params, query, read }) =>
      read(async (tx) => {
        const { id: threadId, groupId } = (await requireThread(tx, userId, params.id)).thread;
        return pageOf(query, (window) =>
          tx.call('replies_around', { ...window, userId, groupId, threadId }),
        );
      }),

    'GET /api/messages/:id/thread/follow': ({ actor, params, read }) =>
      read(async (tx) => ({
        isFollowing: await isFollowing(tx, await requireThread(tx, actor.userId, params.id)),
      })),
    'PUT /api/messages/:id/thread/follow': (call) =>
      change(call, (tx, open) => setFollowing(tx, open, true)),
    'DELETE /api/messages/:id/thread/follow': (call) =>
      change(call, (tx, open) => setFollowing(tx, open, false)),
    'PUT /api/messages/:id/thread/read': (call) =>
      change(call, (tx, open) => markThreadRead(tx, open, call.body.messageId)),

    'GET /api/inbox/threads': ({ actor, query, read }) =>
      read((tx) => listFollowedThreads(tx, actor.userId, query.before)),
    'GET /api/inbox/threads/unread': ({ actor, read }) =>
      read(async (tx) => ({ threads: await listUnreadThreads(tx, actor.userId) })),
  },
  events: { 'thread:changed': async (_, ids) => byId(ids.map((id) => ({ id }))) },
  on: { messageEdited: followNewMentions },
  functions: threadFunctions,
};
