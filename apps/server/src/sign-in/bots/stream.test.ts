import { once } from 'node:events';
import { streamCloseCodes } from '@rookery/protocol';
import { loopbackAgent } from '@rookery/stack';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { newClub } from '../../testing/index.ts';

function dial({ url, token }, query = '', headers = { authorization: `Bearer ${token}` }) {
  const address = `${url.replace('http', 'ws')}/api/stream${query}`;
  return new WebSocket(address, { agent: loopbackAgent, headers });
}

async function follow(person, cursor) {
  const socket = dial(person, cursor === undefined ? '' : `?cursor=${cursor}`);
  const events = [];
  socket.on('message', (frame) => events.push(...JSON.parse(frame)));
  const closed = once(socket, 'close').then(([code]) => code);
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  return { socket, events, closed };
}

async function refusalOf(socket) {
  const [, response] = await once(socket, 'unexpected-response');
  response.destroy();
  return response.statusCode;
}

test('a plain client and a Socket.IO client get the same events, and both resume', async () => {
  const { admin, bea, chidi, channelId } = await newClub();
  const io = await bea.listen();
  const plain = await follow(bea);
  await admin.send(channelId, 'Kick-off is at ten');
  await admin.send(await admin.start('private', chidi), 'Not for Bea');
  const last = await chidi.send(channelId, 'x'.repeat(9000));
  for (const { events } of [io, plain]) await expect.poll(() => events.at(-1)?.seq).toBe(last.id);
  expect(plain.events).toEqual(io.events);
  expect(plain.events).toHaveLength(2);

  io.socket.close();
  plain.socket.close();
  await admin.send(channelId, 'Missed');
  const again = [await bea.listen(last.id), await follow(bea, last.id)];
  await admin.send(channelId, 'Live');
  for (const { events } of again) {
    await expect.poll(() => events.map(({ data }) => data.content)).toEqual(['Missed', 'Live']);
  }
});

test('a cursor that the log cannot serve closes the socket with the resync code', async () => {
  const { bea } = await newClub();
  expect(await (await follow(bea, 1_000_000)).closed).toBe(streamCloseCodes.resync);
});

test('the stream ends with its session, and then refuses it', async () => {
  const { dana } = await newClub();
  const { closed } = await follow(dana);
  await dana.api('POST /api/auth/logout');
  expect(await closed).toBe(streamCloseCodes.again);
  expect(await refusalOf(dial(dana))).toBe(401);
});

test("the stream refuses a bad cursor, another site's page and plain HTTP", async () => {
  const { bea } = await newClub();
  const foreign = { cookie: `rookery_session=${bea.token}`, origin: 'https://example.org' };
  expect(await refusalOf(dial(bea, '?cursor=soon'))).toBe(400);
  expect(await refusalOf(dial(bea, '', foreign))).toBe(403);
  expect((await bea.fetch('/api/stream')).status).toBe(400);
});
