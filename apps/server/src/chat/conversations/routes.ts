import { type Routes, refusal, type SignedIn, type WriteTx } from '../../platform/index.ts';
import { noteMinors } from '../safeguarding/originals.ts';
import { type Membership, membershipOf, requireMayRun } from './access.ts';
import { auditChannel } from './audit.ts';
import { createChannel } from './channels.ts';
import { createConversation, requireMayCreateChannel } from './create.ts';
import { deleteConversation } from './delete.ts';
import { setFavourite } from './favourites.ts';
import { searchPeople } from './find-people.ts';
import { loadConversation } from './load.ts';
import { markUnread } from './marked-unread.ts';
import { addMembers, removeMember } from './members.ts';
import { readPositions } from './read-positions.ts';
import { reportRead } from './read-reports.ts';
import { channelsLeftBy, rejoinChannel } from './rejoin.ts';
import { updateConversation } from './update.ts';

function writeAsMember<T>(
  { actor, params, write }: SignedIn & { params: { id: number } },
  work: (tx: WriteTx, me: Membership) => Promise<T>,
): Promise<T> {
  return write(async (tx) => work(tx, await membershipOf(tx, actor.userId, params.id)));
}

export const conversationRoutes: Routes = {
  'GET /api/directory/search': ({ actor, query, read }) =>
    read(async (tx) => {
      for (const groupId of [query.groupId, query.outsideGroupId]) {
        if (groupId) await membershipOf(tx, actor.userId, groupId);
      }
      return searchPeople(tx, actor.userId, query);
    }),

  async 'POST /api/groups'(call) {
    const { actor, body, read, write } = call;
    const { type, name, description, readOnly } = body;
    if (type !== 'public') {
      return write(async (tx) => ({
        group: await loadConversation(tx, await createConversation(tx, actor, type, body)),
      }));
    }
    await read((tx) => requireMayCreateChannel(tx, actor));
    const channel = { name: name ?? '', description, readOnly };
    return createChannel(call, channel, async (tx, groupId) => {
      // Channels may have been switched off while this one was filled.
      await requireMayCreateChannel(tx, actor);
      const group = await loadConversation(tx, groupId);
      await auditChannel(tx, actor.userId, { after: group });
      return { group };
    });
  },

  'PATCH /api/groups/:id': (call) =>
    writeAsMember(call, async (tx, me) => {
      const before = await loadConversation(tx, me.groupId);
      await updateConversation(tx, me, call.body);
      const group = await loadConversation(tx, me.groupId);
      await auditChannel(tx, me.userId, { before, after: group });
      return { group };
    }),

  'DELETE /api/groups/:id': (call) =>
    writeAsMember(call, async (tx, me) => {
      requireMayRun(me);
      if (me.isDefault) throw refusal('channel.defaultStays');
      await auditChannel(tx, me.userId, { before: await loadConversation(tx, me.groupId) });
      await noteMinors(tx, me);
      await deleteConversation(tx, me.groupId);
      return {};
    }),

  'POST /api/groups/:id/members': (call) =>
    writeAsMember(call, async (tx, me) => {
      await addMembers(tx, me, call.body.userIds);
      return { group: await loadConversation(tx, me.groupId) };
    }),

  'DELETE /api/groups/:id/members/:userId': (call) =>
    writeAsMember(call, async (tx, me) => {
      await removeMember(tx, me, call.params.userId);
      return {};
    }),

  'GET /api/groups/left': ({ actor, read }) =>
    read(async (tx) => ({ groups: await channelsLeftBy(tx, actor.userId) })),

  'POST /api/groups/:id/join': ({ actor, params, write }) =>
    write(async (tx) => ({ group: await rejoinChannel(tx, actor.userId, params.id) })),

  'PUT /api/groups/:id/unread': (call) =>
    writeAsMember(call, async (tx, me) => {
      await markUnread(tx, me, call.body.messageId);
      return {};
    }),

  'PUT /api/groups/:id/favourite': (call) =>
    writeAsMember(call, async (tx, me) => {
      await setFavourite(tx, me, call.body.favourite);
      return {};
    }),

  async 'PUT /api/groups/:id/read'({ platform, realtime, tenant, actor, params, body }) {
    const position = { groupId: params.id, userId: actor.userId, messageId: body.messageId };
    return { position: await reportRead({ platform, realtime }, tenant.id, { position }) };
  },

  'GET /api/groups/:id/read-positions': ({ actor, params, query, read }) =>
    read(async (tx) => {
      await membershipOf(tx, actor.userId, params.id);
      return { positions: await readPositions(tx, 'groupId', params.id, query.from) };
    }),

  'GET /api/read-positions': ({ actor, read }) =>
    read(async (tx) => ({ positions: await readPositions(tx, 'userId', actor.userId) })),
};
