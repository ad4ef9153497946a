import { expect, test } from 'vitest';
import { newClub, roster } from '../testing/index.ts';

const params = (id, userId) => ({ params: { id, userId } });
const unpin = ({ admin }, params) => admin.api('DELETE /api/messages/:id/pin', { params });
const react = ({ admin }, { id }) =>
  admin.api('PUT /api/messages/:id/reactions/:emoji', { params: { id, emoji: '👍' } });
const share = ({ admin }, params, sharesHistory) =>
  admin.api('PATCH /api/user-groups/:id', { params, body: { sharesHistory } });

/** Each makes a conversation, calls `post` in it, and says whether Bea then sees that message. */
const cases = {
  async 'a member'({ admin, bea, chidi }, post) {
    await post(await admin.start('private', bea, chidi));
    return { sees: true, isUnread: true };
  },
  async 'an outsider'({ admin, chidi, dana }, post) {
    await post(await admin.start('private', chidi, dana));
    return { sees: false };
  },
  async 'someone who was removed'({ admin, bea, chidi, dana }, post) {
    const id = await admin.start('private', bea, chidi, dana);
    await post(id);
    await admin.api('DELETE /api/groups/:id/members/:userId', params(id, bea.id));
    return { sees: false };
  },
  async 'a newcomer to a private group'({ admin, bea, chidi, dana }, post) {
    const id = await admin.start('private', chidi, dana);
    await post(id);
    await admin.api('POST /api/groups/:id/members', { ...params(id), body: { userIds: [bea.id] } });
    return { sees: true, isUnread: false };
  },
  async 'a newcomer to a team'(club, post) {
    const message = await post((await roster(club, 'Players', club.admin)).groupId);
    await unpin(club, message);
    await roster(club, 'Players', club.admin, club.bea);
    return { sees: false };
  },
  async 'a newcomer to a team, of a pin'(club, post) {
    const message = await post((await roster(club, 'Players', club.admin)).groupId);
    await roster(club, 'Players', club.admin, club.bea);
    await react(club, message);
    return { sees: true };
  },
  async 'a newcomer to a team, of what is no longer pinned'(club, post) {
    const message = await post((await roster(club, 'Players', club.admin)).groupId);
    await roster(club, 'Players', club.admin, club.bea);
    await react(club, message);
    await unpin(club, message);
    return { sees: false };
  },
  async 'a newcomer to a team, of a pin that the release before made'(club, post) {
    const message = await post((await roster(club, 'Players', club.admin)).groupId);
    await club.node.platform.changes.write(club.tenant.id, ({ db }) =>
      db.updateTable('messages').set({ pinnedBy: null }).execute(),
    );
    await roster(club, 'Players', club.admin, club.bea);
    await react(club, message);
    return { sees: false };
  },
  async 'a newcomer to a team that shares its history'(club, post) {
    const team = await roster(club, 'Players', club.admin);
    await unpin(club, await post(team.groupId));
    await share(club, team, true);
    await roster(club, 'Players', club.admin, club.bea);
    return { sees: true, isPinned: false };
  },
  async 'a member whose team has since shared its history'(club, post, reconnect) {
    const team = await roster(club, 'Players', club.admin);
    const message = await post(team.groupId);
    await unpin(club, message);
    await roster(club, 'Players', club.admin, club.bea);
    await share(club, team, true);
    await reconnect();
    await react(club, message);
    return { sees: true, isPinned: false };
  },
  async 'a newcomer to a team that has stopped sharing its history'(club, post) {
    const team = await roster(club, 'Players', club.admin);
    await unpin(club, await post(team.groupId));
    await share(club, team, true);
    await share(club, team, false);
    await roster(club, 'Players', club.admin, club.bea);
    return { sees: false };
  },
  async 'a member of a kind that is switched off'({ admin, bea, chidi }, post) {
    await post(await admin.start('private', bea, chidi));
    await admin.api('PATCH /api/settings', { body: { groupTypes: ['public'] } });
    return { sees: false };
  },
};

test.each(Object.entries(cases))('every way to a message agrees about %s', async (_, arrange) => {
  const club = await newClub({ mirrors: false });
  const { admin, bea } = club;
  let { cursor } = await bea.api('GET /api/sync');
  const { upload } = await admin.api('POST /api/uploads', { file: new File(['x'], 'rota.txt') });
  let message = null;
  async function post(groupId) {
    message = await admin.send(groupId, `Otters <@${bea.id}>`, { uploadIds: [upload.id] });
    await admin.api('PUT /api/messages/:id/pin', { params: message });
    return message;
  }
  async function reconnect() {
    ({ cursor } = await bea.api('GET /api/sync'));
  }
  const { sees, isUnread = false, isPinned = true } = await arrange(club, post, reconnect);
  const lists = async (route, request) =>
    bea.api(route, request).then(
      ({ messages }) => messages.some(({ id }) => id === message.id),
      ({ code }) => expect(code).toBe('NOT_FOUND') && false,
    );
  const replay = await bea.listen(cursor);
  const { groups } = await bea.api('GET /api/sync');

  const seenBy = {
    history: await lists('GET /api/messages/group/:groupId', { params: message }),
    laterPage: await lists('GET /api/messages/group/:groupId', {
      params: message,
      query: { after: 0 },
    }),
    ...(isPinned && {
      pins: await lists('GET /api/messages/group/:groupId/pins', { params: message }),
    }),
    search: await lists('GET /api/search', { query: { q: 'otters' } }),
    searchWithin: await lists('GET /api/search', {
      query: { q: 'otters', groupId: message.groupId },
    }),
    byId: (await bea.fetch(`/api/messages/${message.id}`)).ok,
    file: (await bea.fetch(upload.url)).ok,
    replay: [
      ...replay.dataOf('message:updated'),
      ...replay.dataOf('pin:changed').map((pin) => pin.message),
    ].some((heard) => heard?.id === message.id),
  };
  const unreadBy = {
    snapshot: groups.some(({ unreadIds }) => unreadIds.includes(message.id)),
    inbox: await lists('GET /api/inbox/mentions', {}),
  };

  for (const [way, seen] of Object.entries(seenBy)) expect(seen, way).toBe(sees);
  for (const [way, unread] of Object.entries(unreadBy)) expect(unread, way).toBe(isUnread);
});
