import { randomUUID } from 'node:crypto';
import { showsInConversation } from '@rookery/protocol';
import { expect, test } from 'vitest';
import { newClub, refused, roster } from '../../testing/index.ts';
import { purgeMessages } from '../messages/purge.ts';

const reply = (person, { id, groupId }, content, rest) =>
  person.send(groupId, content, { threadId: id, ...rest });
const threadOf = (person, { id }, query) =>
  person.api('GET /api/messages/:id/thread', { params: { id }, query });
const fetched = async (person, params) =>
  (await person.api('GET /api/messages/:id', { params })).message;
const remove = (person, params) => person.api('DELETE /api/messages/:id', { params });
const unreadThreads = async (person) => (await person.api('GET /api/inbox/threads/unread')).threads;
const unreadReplies = async (person) =>
  (await unreadThreads(person)).map(({ unreadCount }) => unreadCount);
const unreadIds = async (person) => (await person.api('GET /api/sync')).groups[0].unreadIds;
const read = (person, params, { id }) =>
  person.api('PUT /api/messages/:id/thread/read', { params, body: { messageId: id } });
const collapsed = (person, groupId, query) =>
  person.api('GET /api/messages/group/:groupId', {
    params: { groupId },
    query: { ...query, threads: 'collapsed' },
  });

test('a reply is counted under its root, and a program that knows no threads still gets it', async () => {
  const { admin, bea, chidi, dana, channelId, caughtUp } = await newClub();
  const listener = await dana.listen();
  const root = await admin.send(channelId, 'Who drives?');
  const clientId = randomUUID();
  const first = await reply(bea, root, 'I do', { clientId });
  await reply(bea, root, 'I do', { clientId });
  const second = await reply(chidi, first, 'So do I');
  await caughtUp(listener);

  const counted = {
    ...root,
    thread: { replyCount: 2, lastReplyAt: second.createdAt, userIds: [chidi.id, bea.id] },
  };
  expect([first.threadId, second.threadId]).toEqual([root.id, root.id]);
  expect(listener.dataOf('message:new')).toEqual([root, first, second]);
  expect(listener.dataOf('message:updated').at(-1)).toEqual(counted);
  expect(await dana.history(channelId)).toEqual([counted, first, second]);
  expect((await collapsed(dana, channelId)).messages).toEqual([counted]);
  expect(await threadOf(dana, root, { limit: 1 })).toMatchObject({
    messages: [second],
    hasMore: true,
  });
  expect(await threadOf(dana, root, { before: second.id })).toMatchObject({
    messages: [first],
    hasMore: false,
  });
});

test('replies sent at once are all counted', async () => {
  const { admin, people, channelId } = await newClub();
  const root = await admin.send(channelId, 'Who drives?');
  await Promise.all([...people, ...people].map((person) => reply(person, root, 'Me')));
  expect((await fetched(admin, root)).thread.replyCount).toBe(8);
  expect(await unreadReplies(admin)).toEqual([6]);
});

test('a reply is unread only for those who follow or are mentioned, until they read the thread', async () => {
  const { admin, bea, chidi, dana, channelId } = await newClub();
  const root = await admin.send(channelId, 'Who drives?');
  const first = await reply(bea, root, 'I do');
  const second = await reply(bea, root, `And <@${chidi.id}>`);

  expect(await unreadThreads(admin)).toEqual([
    { id: root.id, groupId: channelId, unreadCount: 2, firstUnreadId: first.id },
  ]);
  expect(await Promise.all([bea, chidi, dana].map(unreadReplies))).toEqual([[], [1], []]);
  expect(await unreadIds(dana)).toEqual([root.id]);
  expect((await chidi.api('GET /api/inbox/threads')).threads).toMatchObject([
    { root: { id: root.id }, lastReply: second },
  ]);
  expect((await dana.api('GET /api/inbox/threads')).threads).toEqual([]);

  await read(admin, root, first);
  expect(await unreadReplies(admin)).toEqual([1]);
  await read(admin, root, { id: second.id + 1000 });
  await read(admin, root, first);
  expect(await unreadReplies(admin)).toEqual([]);

  const third = await reply(bea, root, 'Anyone else?');
  await bea.api('PATCH /api/messages/:id', { params: third, body: { content: `<@${dana.id}>?` } });
  expect(await Promise.all([admin, dana].map(unreadReplies))).toEqual([[1], [1]]);
});

test('anyone can follow or stop, and only a mention brings back someone who stopped', async () => {
  const { admin, bea, dana, channelId } = await newClub();
  const params = await admin.send(channelId, 'Who drives?');
  await admin.api('DELETE /api/messages/:id/thread/follow', { params });
  await dana.api('PUT /api/messages/:id/thread/follow', { params });
  await reply(bea, params, 'I do');
  await dana.api('PUT /api/messages/:id/thread/follow', { params });
  expect(await Promise.all([admin, dana].map(unreadReplies))).toEqual([[], [1]]);
  expect(await admin.api('GET /api/messages/:id/thread/follow', { params })).toEqual({
    isFollowing: false,
  });

  await reply(bea, params, `Is that all right, <@${admin.id}>?`);
  expect(await unreadReplies(admin)).toEqual([1]);
});

test('in a direct conversation both people follow every thread', async () => {
  const { bea, chidi } = await newClub();
  await reply(bea, await bea.send(await bea.start('direct', chidi), 'A lift?'), 'At nine');
  expect(await unreadReplies(chidi)).toEqual([1]);
});

test('a reply that also goes to the conversation, or to everyone, is unread there alone', async () => {
  const { admin, bea, dana, channelId } = await newClub();
  const root = await bea.send(channelId, 'Is it on?');
  const shared = await reply(admin, root, 'It is off', { alsoInConversation: true });
  const toAll = await reply(admin, root, 'It is on, @everyone');

  expect(await unreadIds(dana)).toEqual([root.id, shared.id, toAll.id]);
  expect((await collapsed(dana, channelId)).messages.slice(1)).toEqual([shared, toAll]);
  expect((await threadOf(dana, root)).messages).toEqual([shared, toAll]);
  expect(await unreadReplies(bea)).toEqual([]);
});

test('a deleted root keeps its thread within reach, and deleted replies leave no count or badge', async () => {
  const { admin, bea, chidi, channelId } = await newClub();
  const root = await admin.send(channelId, 'Who drives?');
  const first = await reply(bea, root, 'I do');
  await reply(chidi, root, 'So do I');
  await remove(admin, root);
  expect(await fetched(bea, root)).toMatchObject({ content: null, thread: { replyCount: 2 } });
  expect(await unreadReplies(admin)).toEqual([2]);

  await admin.api('DELETE /api/users/:id', { params: chidi });
  expect((await fetched(bea, root)).thread).toEqual({
    replyCount: 1,
    lastReplyAt: first.createdAt,
    userIds: [bea.id],
  });
  await remove(bea, first);
  expect((await collapsed(bea, channelId)).messages).toEqual([{ ...root, content: null }]);
  expect(await unreadReplies(admin)).toEqual([]);
  expect((await admin.api('GET /api/inbox/threads')).threads).toEqual([]);
  await refused(reply(bea, root, 'Too late'), 'CONFLICT', /deleted/);
});

test('a thread whose root has expired can still be read and cleared', async () => {
  const { node, tenant, admin, bea, channelId } = await newClub({ mirrors: false });
  const root = await admin.send(channelId, 'Who drives?');
  const last = await reply(bea, root, 'I do');
  await node.platform.changes.write(tenant.id, (tx) =>
    purgeMessages(tx, channelId, new Date(last.createdAt)),
  );

  expect((await admin.api('GET /api/inbox/threads')).threads).toMatchObject([{ root: null }]);
  expect((await threadOf(admin, root)).messages).toEqual([last]);
  await read(admin, root, last);
  expect(await unreadReplies(admin)).toEqual([]);
});

test('a newcomer to a team gets none of a thread from before, and leaving ends following', async () => {
  const club = await newClub();
  const { admin, bea } = club;
  const { groupId } = await roster(club, 'Players', admin);
  const root = await admin.send(groupId, 'Before her time');
  await reply(admin, root, 'This too');
  await roster(club, 'Players', admin, bea);
  await refused(threadOf(bea, root), 'NOT_FOUND');
  await refused(reply(bea, root, 'Hello?'), 'NOT_FOUND');

  const welcome = await reply(admin, root, `Welcome, <@${bea.id}>`);
  expect((await threadOf(bea, root)).messages).toEqual([welcome]);
  expect((await bea.api('GET /api/inbox/threads')).threads).toEqual([
    { id: root.id, groupId, root: null, lastReply: welcome },
  ]);
  await roster(club, 'Players', admin);
  expect(await unreadThreads(bea)).toEqual([]);
});

test('a reply needs a root in its own conversation, and the right to post there', async () => {
  const { admin, bea, channelId } = await newClub();
  const id = await admin.start('public');
  const root = await admin.send(id, 'News');
  await admin.api('PATCH /api/groups/:id', { params: { id }, body: { readOnly: true } });
  const line = (await admin.history(id)).at(-1);

  await refused(reply(bea, root, 'Hello'), 'READ_ONLY');
  await refused(bea.send(channelId, 'Hello', { threadId: root.id }), 'NOT_FOUND', /thread/);
  await refused(bea.send(channelId, 'Hello', { threadId: 99_999 }), 'NOT_FOUND', /thread/);
  await refused(reply(admin, line, 'Hello'), 'INVALID_INPUT', /system line/);
});

test('history and the snapshot step over long runs of replies, from any place', async () => {
  const { node, tenant, people, admin, dana, channelId } = await newClub({ users: 12 });
  for (const [turn, length] of [25, 3, 0, 22, 21].entries()) {
    const root = await admin.send(channelId, `Match ${turn}`);
    const authors = Array.from({ length }, (_, at) => people[at % people.length]);
    await Promise.all(authors.map((person) => reply(person, root, 'In')));
  }
  const runs = await node.platform.database.read(tenant.id, ({ db }) =>
    db.selectFrom('replyRuns').select('length').orderBy('firstId').execute(),
  );
  expect(runs.map(({ length }) => length)).toEqual([25, 22, 21]);

  const params = { groupId: channelId };
  const all = await dana.api('GET /api/messages/group/:groupId', { params, query: { limit: 200 } });
  const roots = all.messages.filter(showsInConversation);
  expect(await unreadIds(dana)).toEqual(roots.map(({ id }) => id));
  for (const { id } of [...roots, ...all.messages.filter((_, at) => at % 6 === 1)]) {
    const [older, newer] = [roots.filter((m) => m.id < id), roots.filter((m) => m.id > id)];
    expect(await collapsed(dana, channelId, { before: id, limit: 2 })).toMatchObject({
      messages: older.slice(-2),
      hasMore: older.length > 2,
    });
    expect(await collapsed(dana, channelId, { after: id, limit: 2 })).toMatchObject({
      messages: newer.slice(0, 2),
      hasNewer: newer.length > 2,
    });
  }
});
