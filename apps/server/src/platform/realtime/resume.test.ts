import { once } from 'node:events';
import { limits } from '@rookery/protocol';
import { loopbackAgent } from '@rookery/stack';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { newClub, ownNode } from '../../testing/index.ts';
import { pruneLog } from '../changes/prune.ts';

const contentsOf = (listener) => listener.dataOf('message:new').map(({ content }) => content);

test('without a cursor the stream starts now; with one, what was missed comes before `ready`', async () => {
  const club = await newClub();
  const { cursor } = await club.dana.api('GET /api/sync');
  const missed = await club.bea.send(club.channelId, 'Missed');

  const [fresh, resumed] = await Promise.all([club.dana.listen(), club.dana.listen(cursor)]);

  expect(fresh.heard[0]).toEqual({ name: 'ready', payload: { cursor: missed.id } });
  expect(resumed.heard.slice(0, 2).map(({ name }) => name)).toEqual(['events', 'ready']);
  expect(resumed.events).toEqual([{ seq: missed.id, type: 'message:new', data: missed }]);
});

test("replay shows today's text: an edit is there, and deleted words are not", async () => {
  const { bea, dana, channelId } = await newClub();
  const old = await bea.send(channelId, 'At six');
  const { cursor } = await dana.api('GET /api/sync');
  const regretted = await bea.send(channelId, 'Regrettable');
  await bea.api('PATCH /api/messages/:id', { params: old, body: { content: 'At seven' } });
  await bea.api('DELETE /api/messages/:id', { params: regretted });

  const { events } = await dana.listen(cursor);

  expect(events.map(({ type, data }) => [type, data.content])).toEqual([
    ['message:new', null],
    ['message:updated', 'At seven'],
    ['message:deleted', null],
  ]);
});

test('sockets that join in the middle of traffic, on any node, get each message once and in order', async () => {
  const club = await newClub();
  const second = await ownNode(club.node.env);
  const { cursor } = await club.dana.api('GET /api/sync');
  const joining = [];
  const sent = [];

  for (let n = 0; n < 30; n++) {
    joining.push((n % 2 ? club.dana : club.dana.at(second)).listen(cursor));
    sent.push(
      ...(await Promise.all(
        [club.bea, club.chidi.at(second)].map((who) => who.send(club.channelId, `${n}`)),
      )),
    );
  }

  const ids = sent.map(({ id }) => id).sort((a, b) => a - b);
  for (const listener of await Promise.all(joining)) {
    await expect.poll(() => listener.dataOf('message:new').map(({ id }) => id)).toEqual(ids);
  }
});

test('with no Redis between them, nodes still pass messages on through Postgres', async () => {
  const club = await newClub();
  const alone = await ownNode({ ...club.node.env, REDIS_URL: '' });
  const listener = await club.dana.at(alone).listen();

  await club.bea.send(club.channelId, 'One');
  await club.chidi.at(alone).send(club.channelId, 'Two');
  await club.bea.send(club.channelId, 'Three');

  await expect.poll(() => contentsOf(listener)).toEqual(['One', 'Two', 'Three']);
});

test('a client is replayed all that it missed up to the limit, and told to reload past it', async () => {
  const { dana } = await newClub({ messages: limits.replayEvents + 1, mirrors: false });
  const { cursor } = await dana.api('GET /api/sync');

  const within = await dana.listen(cursor - limits.replayEvents);
  expect(within.events).toHaveLength(limits.replayEvents);

  for (const stale of [cursor - limits.replayEvents - 1, cursor + 1]) {
    const { heard } = await dana.listen(stale);
    expect(heard.map(({ name }) => name)).toEqual(['resync']);
  }
});

test('entries are kept for a week, after which an older cursor is told to reload', async () => {
  const { node, tenant, bea, dana, channelId } = await newClub({ mirrors: false });
  const { cursor } = await dana.api('GET /api/sync');
  const old = await bea.send(channelId, 'Nine days ago');
  await bea.send(channelId, 'Today');
  const then = sql`now() - interval '9 days'`;
  await node.platform.database.transact(tenant.id, async ({ db }) => {
    await db.updateTable('changes').set({ createdAt: then }).where('seq', '<=', old.id).execute();
    await db.updateTable('tenantCounters').set({ logSince: then }).execute();
  });

  await pruneLog.run(node.platform, node.platform.database.main);

  expect((await dana.listen(cursor)).payloadsOf('resync')).toHaveLength(1);
  expect(contentsOf(await dana.listen(old.id))).toEqual(['Today']);
  expect(await dana.history(channelId)).toHaveLength(2);
});

test('a socket answers nonsense with a failure, and goes on working', async () => {
  const { bea, channelId } = await newClub();
  const { socket } = await bea.listen();
  const codeOf = async (...args) => (await socket.emitWithAck(...args)).error?.code;

  expect(await codeOf('message:send', 'text')).toBe('INVALID_INPUT');
  expect(await codeOf('message:send')).toBe('INVALID_INPUT');
  expect(await codeOf('constructor', {})).toBe('NOT_FOUND');
  expect(await codeOf('message:send', { groupId: channelId, content: 'Fine' })).toBeUndefined();
});

test('a client that asks to connect twice at once is admitted once', async () => {
  const { url, bea, dana, channelId } = await newClub();
  const socket = new WebSocket(`${url}/socket.io/?EIO=4&transport=websocket`, {
    agent: loopbackAgent,
  });
  onTestFinished(() => socket.terminate());
  const frames = [];
  socket.on('message', (frame) => frames.push(String(frame)));
  const count = (text) => frames.filter((frame) => frame.includes(text)).length;
  await once(socket, 'open');
  for (const token of [dana.token, dana.token]) socket.send(`40${JSON.stringify({ token })}`);
  await expect.poll(() => count('"ready"')).toBeGreaterThan(0);

  for (const content of ['First', 'Last']) await bea.send(channelId, content);
  await expect.poll(() => count('"Last"')).toBeGreaterThan(0);
  expect([count('"ready"'), count('"First"')]).toEqual([1, 1]);
});
