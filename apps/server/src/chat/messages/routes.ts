import type { Message } from '@rookery/protocol';
import type { Routes, SignedIn, WriteTx } from '../../platform/index.ts';
import { membershipOf } from '../conversations/access.ts';
import { sendMessage } from '../send/send.ts';
import { requireVisibleMessage, type VisibleMessage } from './access.ts';
import { deleteMessage } from './delete.ts';
import { editMessage } from './edit.ts';
import { forwardMessage } from './forward.ts';
import { historyPage, pinnedMessages } from './history.ts';
import { setPinned } from './pins.ts';
import { closePoll, vote } from './polls.ts';
import { setReaction } from './reactions.ts';

function change(
  { actor, params, write }: SignedIn & { params: { id: number } },
  action: (tx: WriteTx, visible: VisibleMessage) => Promise<Message>,
): Promise<{ message: Message }> {
  return write(async (tx) => ({
    message: await action(tx, await requireVisibleMessage(tx, actor.userId, params.id)),
  }));
}

export const messageRoutes: Routes = {
  'POST /api/messages/group/:groupId': async ({ platform, tenant, actor, params, body }) => ({
    message: await sendMessage(platform, tenant.id, actor, { ...body, ...params }),
  }),

  'GET /api/messages/group/:groupId': ({ platform, tenant, actor, params, query }) =>
    historyPage(
      platform.database.lookUpAnywhere(tenant.id),
      { ...params, userId: actor.userId },
      query,
    ),

  'GET /api/messages/group/:groupId/pins': ({ actor, params, read }) =>
    read(async (tx) => ({
      messages: await pinnedMessages(tx, await membershipOf(tx, actor.userId, params.groupId)),
    })),

  async 'GET /api/messages/:id'({ actor, params, read }) {
    const { message } = await read((tx) => requireVisibleMessage(tx, actor.userId, params.id));
    return { message };
  },

  'PATCH /api/messages/:id': (call) =>
    change(call, (tx, visible) => editMessage(tx, visible, call.body.content)),
  'DELETE /api/messages/:id': (call) => change(call, deleteMessage),
  'POST /api/messages/:id/forward': async (call) => ({ message: await forwardMessage(call) }),

  'PUT /api/messages/:id/reactions/:emoji': (call) =>
    change(call, (tx, visible) => setReaction(tx, visible, call.params.emoji, true)),
  'DELETE /api/messages/:id/reactions/:emoji': (call) =>
    change(call, (tx, visible) => setReaction(tx, visible, call.params.emoji, false)),

  'PUT /api/messages/:id/pin': (call) =>
    change(call, (tx, visible) => setPinned(tx, visible, true)),
  'DELETE /api/messages/:id/pin': (call) =>
    change(call, (tx, visible) => setPinned(tx, visible, false)),

  'PUT /api/messages/:id/vote': (call) =>
    change(call, (tx, visible) => vote(tx, visible, call.body.options)),
  'POST /api/messages/:id/close-poll': (call) => change(call, closePoll),
};
