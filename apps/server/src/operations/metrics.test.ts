import { once } from 'node:events';
import { loopbackAgent } from '@rookery/stack';
import { expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { newClub, ownNode } from '../testing/index.ts';

async function scrape({ port }) {
  const text = await (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
  const samples = [...text.matchAll(/^(\w\S*) (\S+)$/gm)];
  return Object.fromEntries(samples.map(([, name, value]) => [name, Number(value)]));
}

test('metrics count sockets and deliveries, and name no tenant', async () => {
  const node = await ownNode();
  const { admin, bea, chidi, channelId, tenant } = await newClub({ node, mirrors: false });
  const listeners = [await bea.listen(), await chidi.listen()];

  await admin.send(channelId, 'Kick-off at ten');
  for (const listener of listeners) await expect.poll(() => listener.events).toHaveLength(1);

  const metrics = await scrape(node);
  expect(metrics).toMatchObject({
    rookery_sockets: 2,
    rookery_deliveries_total: 2,
    rookery_commit_to_delivery_seconds_count: 1,
    rookery_fanout_batch_size_sum: 1,
    rookery_database_up: 1,
    rookery_redis_up: 1,
    'rookery_queue_depth{queue="changes.prune"}': expect.any(Number),
    nodejs_eventloop_lag_p99_seconds: expect.any(Number),
  });
  expect(metrics.rookery_pool_wait_seconds_count).toBeGreaterThan(0);
  expect(Object.keys(metrics).join()).not.toMatch(new RegExp(`${tenant.slug}|tenant\\w*=`));
});

test('a message that Redis did not bring counts as a filled gap', async () => {
  const node = await ownNode({ REDIS_URL: '' });
  const other = await ownNode(node.env);
  const { admin, bea, channelId } = await newClub({ node, mirrors: false });
  const listener = await bea.at(other).listen();

  await admin.send(channelId, 'By way of Postgres');

  await expect.poll(() => listener.events).toHaveLength(1);
  expect(await scrape(other)).toMatchObject({
    rookery_gaps_filled_total: 1,
    rookery_commit_to_delivery_seconds_count: 1,
  });
});

test('a client that stops reading is dropped, while another gets every message', async () => {
  const node = await ownNode({ RATE_LIMIT_SCALE: '1000' });
  const { admin, bea, chidi, channelId } = await newClub({ node, mirrors: false });
  const reader = await bea.listen();
  const stalled = new WebSocket(`${chidi.url}/api/stream`, {
    agent: loopbackAgent,
    headers: { authorization: `Bearer ${chidi.token}` },
  });
  onTestFinished(() => stalled.terminate());
  await once(stalled, 'open');
  await expect.poll(async () => (await scrape(node)).rookery_sockets).toBe(2);
  stalled.pause();

  // The kernel buffers a few megabytes before the node has to hold any.
  const content = '€'.repeat(10_000);
  let sent = 0;
  while ((await scrape(node)).rookery_slow_sockets_dropped_total === 0) {
    expect(sent * Buffer.byteLength(content)).toBeLessThan(32 * 2 ** 20);
    await Promise.all(Array.from({ length: 10 }, () => admin.send(channelId, content)));
    sent += 10;
    await expect.poll(() => reader.events).toHaveLength(sent);
  }

  expect(await scrape(node)).toMatchObject({ rookery_sockets: 1 });
  expect(reader.socket.connected).toBe(true);
});

test('a node with a long queue for the database answers 503 at once, and then recovers', async () => {
  const node = await ownNode({ DB_POOL_SIZE: '1' });
  const { admin, tenant } = await newClub({ node, mirrors: false });
  const { promise: released, resolve: release } = Promise.withResolvers();
  const queue = Array.from({ length: 60 }, () =>
    node.platform.database.read(tenant.id, () => released),
  );

  const refusal = await admin.fetch('/api/sync');
  release();
  await Promise.all(queue);

  expect([refusal.status, refusal.headers.get('retry-after')]).toEqual([503, '1']);
  expect(await refusal.json()).toMatchObject({ error: { code: 'OVERLOADED' } });
  expect((await admin.fetch('/api/sync')).status).toBe(200);
  expect(await scrape(node)).toMatchObject({ 'rookery_shed_total{cause="pool"}': 1 });
});
