import type { Feature, SignedIn, WriteTx } from '../../platform/index.ts';
import { requireVisibleMessage, type VisibleMessage } from '../messages/access.ts';
import {
  ask,
  confirm,
  eraseConfirmations,
  nudge,
  stopAsking,
  unconfirmedIds,
} from './announcements.ts';

function onMessage<T>(
  { actor, write }: SignedIn,
  id: number,
  action: (tx: WriteTx, visible: VisibleMessage) => Promise<T>,
): Promise<T> {
  return write(async (tx) => action(tx, await requireVisibleMessage(tx, actor.userId, id)));
}

export const announcements: Feature = {
  routes: {
    async 'PUT /api/messages/:id/announcement'(call) {
      await onMessage(call, call.params.id, ask);
      return {};
    },

    async 'DELETE /api/messages/:id/announcement'(call) {
      await onMessage(call, call.params.id, stopAsking);
      return {};
    },

    async 'PUT /api/messages/:id/confirmation'(call) {
      await onMessage(call, call.params.id, confirm);
      return {};
    },

    'GET /api/messages/:id/unconfirmed': async ({ actor, params, read }) => ({
      userIds: await read(async (tx) =>
        unconfirmedIds(tx, await requireVisibleMessage(tx, actor.userId, params.id)),
      ),
    }),

    'POST /api/messages/:id/nudge': async (call) => ({
      nudged: await onMessage(call, call.params.id, nudge),
    }),
  },
  on: { userErased: (tx, { userId }) => eraseConfirmations(tx, userId) },
};
