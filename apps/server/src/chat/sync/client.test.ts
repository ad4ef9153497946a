import { connectClient, resumeClient } from '@rookery/client';
import { limits } from '@rookery/protocol';
import { loopbackAgent, loopbackFetch } from '@rookery/stack';
import { expect, onTestFinished, test } from 'vitest';
import { newClub } from '../../testing/index.ts';

function optionsOf({ url, token }, more = {}) {
  return { url, token, fetch: loopbackFetch, socket: { agent: loopbackAgent }, ...more };
}

async function online(client) {
  onTestFinished(client.close);
  await expect.poll(() => client.connection.get().status).toBe('online');
  return client;
}

const connect = async (person, more) => online(await connectClient(optionsOf(person, more)));
const shown = (client, groupId) => client.timelines.get().get(groupId)?.messages;
const texts = (messages) => messages.map(({ content }) => content);
const refusal = (code, retryAfter) =>
  Response.json({ error: { code, message: code, retryAfter } }, { status: 503 });

test('the outbox delivers once and in order through lost replies, 502, 503 and 429', async () => {
  const { bea, channelId } = await newClub();
  const mishaps = [
    (send) => send().then(() => Promise.reject(new TypeError('The reply was lost'))),
    async () => new Response('', { status: 502 }),
    (send) => send(),
    async () => refusal('UNAVAILABLE'),
    async () => refusal('RATE_LIMITED', 0.1),
    (send) => send().then(() => new Response('', { status: 502 })),
  ];
  const fetch = (url, init) => {
    const send = () => loopbackFetch(url, init);
    return init.method === 'POST' && mishaps.length > 0 ? mishaps.shift()(send) : send();
  };
  const client = await connect(bea, { fetch });
  await client.timelines.open(channelId);

  for (const content of ['one', 'two', 'three']) client.outbox.send(channelId, { content });

  await expect.poll(() => client.outbox.get(), { timeout: 30_000 }).toEqual([]);
  expect(texts(await bea.history(channelId))).toEqual(['one', 'two', 'three']);
  expect(texts(shown(client, channelId))).toEqual(['one', 'two', 'three']);
});

test('a stored outbox is sent by the next client, once even if two of them try', async () => {
  const { bea, channelId } = await newClub();
  const kept = new Map();
  const outboxStorage = {
    load: () => [...kept.values()].reverse(),
    put: (entry) => kept.set(entry.clientId, entry),
    remove: (clientId) => kept.delete(clientId),
  };
  const saved = { snapshot: await bea.api('GET /api/sync') };
  const fetch = () => Promise.reject(new TypeError('Offline'));
  const cutOff = resumeClient(optionsOf(bea, { outboxStorage, fetch }), saved);
  for (const content of ['one', 'two']) cutOff.outbox.send(channelId, { content });
  cutOff.close();

  const tabs = [1, 2].map(() => resumeClient(optionsOf(bea, { outboxStorage }), saved));
  await Promise.all(tabs.map(online));

  await expect.poll(() => tabs.flatMap((tab) => tab.outbox.get())).toEqual([]);
  expect(kept.size).toBe(0);
  expect(texts(await bea.history(channelId))).toEqual(['one', 'two']);
});

test('saved state catches up with edits, deletions, reading elsewhere and a removal', async () => {
  const { admin, bea, channelId } = await newClub({ messages: 60 });
  const groupId = await admin.start('private', bea);
  const [edited, deleted] = [await admin.send(channelId, 'a'), await admin.send(channelId, 'b')];
  const first = await connect(bea);
  await Promise.all([first.timelines.open(channelId), first.timelines.open(groupId)]);
  const saved = structuredClone(first.save());
  first.close();

  const { messages: older } = await admin.api('GET /api/messages/group/:groupId', {
    params: { groupId: channelId },
    query: { before: shown(first, channelId)[0].id },
  });
  await admin.api('PUT /api/messages/:id/pin', { params: older[0] });
  await admin.api('PATCH /api/messages/:id', { params: edited, body: { content: 'A' } });
  await admin.api('DELETE /api/messages/:id', { params: deleted });
  await admin.api('DELETE /api/groups/:id/members/:userId', {
    params: { id: groupId, userId: bea.id },
  });
  await bea.api('PUT /api/groups/:id/read', {
    params: { id: channelId },
    body: { messageId: edited.id },
  });
  const second = await online(resumeClient(optionsOf(bea), saved));

  expect(shown(second, channelId)).toEqual(await bea.history(channelId));
  expect(shown(second, groupId)).toBeUndefined();
  await expect.poll(() => second.snapshot.get()).toEqual(await bea.api('GET /api/sync'));
});

test('a client that is too far behind starts again from a fresh snapshot', async () => {
  const { bea, channelId } = await newClub({ messages: limits.replayEvents + 1, mirrors: false });
  const fresh = await bea.api('GET /api/sync');
  const timelines = [[channelId, { messages: [], hasOlder: false, hasNewer: false }]];

  const client = await online(
    resumeClient(optionsOf(bea), { snapshot: { ...fresh, cursor: 0, groups: [] }, timelines }),
  );

  expect(client.snapshot.get()).toEqual(fresh);
  expect(shown(client, channelId)).toBeUndefined();
  expect(client.generation.get()).toBe(1);
});

test('what changes while a page of history is on its way is not lost', async () => {
  const { admin, bea, channelId } = await newClub();
  const early = await admin.send(channelId, 'early');
  const fetch = async (url, init) => {
    const response = await loopbackFetch(url, init);
    if (!url.includes('/api/messages/group/')) return response;
    await admin.api('DELETE /api/messages/:id', { params: early });
    const late = await admin.send(channelId, 'late');
    await expect.poll(() => client.snapshot.get().cursor).toBeGreaterThanOrEqual(late.id);
    return response;
  };
  const client = await connect(bea, { fetch });

  await client.timelines.open(channelId);

  expect(texts(shown(client, channelId))).toEqual([null, 'late']);
});

test('a quote follows its original, and is null where the original may not be seen', async () => {
  const { admin, bea, channelId } = await newClub();
  const open = await admin.send(channelId, 'open');
  const secret = await admin.send(await admin.start('private'), 'secret');
  const { quotes } = await connect(bea);

  await Promise.all([quotes.resolve(open.id), quotes.resolve(secret.id)]);
  await admin.api('PATCH /api/messages/:id', { params: open, body: { content: 'changed' } });

  expect(quotes.get().get(secret.id)).toBeNull();
  await expect.poll(() => quotes.get().get(open.id).content).toBe('changed');
});

test('a client learns that its session has ended, and stops', async () => {
  const { dana } = await newClub();
  const client = await connect(dana);

  await dana.api('POST /api/auth/logout');

  await expect
    .poll(() => client.connection.get())
    .toMatchObject({ status: 'refused', error: { code: 'UNAUTHENTICATED' } });
  await expect(client.command('users:online', {})).rejects.toMatchObject({ code: 'UNAVAILABLE' });
});

test('what was read offline is reported by the next client', async () => {
  const { admin, bea, channelId } = await newClub();
  const { id } = await admin.send(channelId, 'Read in a tunnel');
  const fetch = () => Promise.reject(new TypeError('Offline'));
  const cutOff = resumeClient(optionsOf(bea, { fetch }), {
    snapshot: await bea.api('GET /api/sync'),
  });
  cutOff.reading.markRead(channelId, id);
  cutOff.close();

  await online(resumeClient(optionsOf(bea), structuredClone(cutOff.save())));
  await expect.poll(async () => (await bea.api('GET /api/sync')).groups[0].unreadCount).toBe(0);
});

test('a message is not refused for the fault of its session', async () => {
  const { bea, channelId } = await newClub();
  const replies = [refusal('UNAUTHENTICATED'), refusal('TENANT_SUSPENDED')];
  const fetch = (url, init) =>
    (init.method === 'POST' && replies.shift()) || loopbackFetch(url, init);
  const client = await connect(bea, { fetch });
  client.outbox.send(channelId, { content: 'Kept' });
  await expect.poll(async () => texts(await bea.history(channelId))).toEqual(['Kept']);
});
