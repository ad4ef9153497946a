import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { loopbackAgent } from '@rookery/stack';
import { expect, test } from 'vitest';
import { newClub, ownNode } from '../testing/index.ts';

test('a draining node fails its health check, serves on, and closes its sockets one by one', async () => {
  const node = await ownNode({ DRAIN_SECONDS: '3' });
  const { people, admin, channelId } = await newClub({ node, mirrors: false });
  const listeners = await Promise.all(people.map((person) => person.listen()));
  const closings = listeners.map(({ socket }) => once(socket, 'disconnect'));
  expect((await admin.fetch('/api/health')).status).toBe(200);

  const draining = node.drain();
  const health = await admin.fetch('/api/health');
  expect([health.status, health.headers.get('retry-after')]).toEqual([503, '1']);
  await expect(admin.listen()).rejects.toThrow('websocket error');

  const [reason] = await Promise.race(closings);
  expect(reason).toBe('transport close');
  expect(listeners.some(({ socket }) => socket.connected)).toBe(true);
  await Promise.all([draining, ...closings]);
  expect(await admin.send(channelId, 'still served')).toMatchObject({ content: 'still served' });
});

test('a request that is under way when the node stops is answered', async () => {
  const node = await ownNode();
  const { admin, channelId } = await newClub({ node, mirrors: false });
  const sending = request(`${admin.url}/api/messages/group/${channelId}`, {
    method: 'POST',
    agent: loopbackAgent,
    headers: {
      authorization: `Bearer ${admin.token}`,
      'content-type': 'application/json',
      connection: 'keep-alive',
      expect: '100-continue',
    },
  });
  await once(sending, 'continue');

  const stopping = node.stop();
  await expect.poll(() => admin.fetch('/api/health').catch(() => 'refused')).toBe('refused');
  sending.end(JSON.stringify({ content: 'last words' }));

  const [response] = await once(sending, 'response');
  expect(await json(response)).toMatchObject({ message: { content: 'last words' } });
  await stopping;
});
