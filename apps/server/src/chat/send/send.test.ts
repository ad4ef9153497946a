import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { newClub, ownNode, refused } from '../../testing/index.ts';

test('a message sent over HTTP or the socket reaches the members, and history keeps it', async () => {
  const club = await newClub();
  const [speaking, listening] = await Promise.all([club.bea.listen(), club.chidi.listen()]);

  const first = await club.bea.send(club.channelId, 'Over HTTP');
  const { message: second } = await speaking.socket.emitWithAck('message:send', {
    groupId: club.channelId,
    content: 'Over the socket',
  });

  await club.caughtUp(listening);
  expect(second).toMatchObject({ userId: club.bea.id, content: 'Over the socket' });
  expect(listening.dataOf('message:new')).toEqual([first, second]);
  expect(await club.chidi.history(club.channelId)).toEqual([first, second]);
});

test('messages sent at once reach everyone in one order, with rising ids', async () => {
  const club = await newClub();
  const listeners = await Promise.all(club.people.map((person) => person.listen()));

  const sent = await Promise.all(
    club.people.flatMap((person) =>
      Array.from({ length: 25 }, (_, n) => person.send(club.channelId, `${person.id}.${n}`)),
    ),
  );

  for (const listener of listeners) {
    await club.caughtUp(listener);
    expect(listener.dataOf('message:new')).toEqual(sent.toSorted((a, b) => a.id - b.id));
  }
});

test('a repeated client id gives the first result, in the same batch or later', async () => {
  const { bea, chidi, channelId } = await newClub();
  const clientId = randomUUID();

  const together = await Promise.all(
    [1, 2, 3].map(() => bea.send(channelId, 'Once', { clientId })),
  );
  const later = await bea.send(channelId, 'Once more', { clientId: clientId.toUpperCase() });
  const borrowed = await chidi.send(channelId, 'Mine', { clientId });

  expect(new Set([...together, later].map(({ id }) => id)).size).toBe(1);
  expect(await bea.history(channelId)).toEqual([later, borrowed]);
});

test('one refused message does not fail the others in its batch', async () => {
  const { admin, bea, chidi, channelId } = await newClub();
  const closed = await admin.start('private', chidi);
  const { socket } = await bea.listen();

  const replies = await Promise.all(
    [channelId, closed, channelId].map((groupId) =>
      socket.emitWithAck('message:send', { groupId, content: 'Hello' }),
    ),
  );

  expect(replies.map((reply) => reply.error?.code)).toEqual([undefined, 'NOT_FOUND', undefined]);
  expect(await admin.history(closed)).toEqual([]);
});

test.each([
  ['a NUL', 'a\u0000b', /content must not contain control characters/],
  ['an escape', '\u001b[31m', /control characters/],
  ['half a surrogate pair', 'a\ud83d', /well-formed/],
  ['only spaces', ' \n ', /content must not be empty/],
  ['10,001 characters', 'x'.repeat(10_001), /at most 10,000 characters/],
])('a message of %s is refused by name', async (_, content, reason) => {
  const { bea, channelId } = await newClub({ mirrors: false });
  await refused(bea.send(channelId, content), 'INVALID_INPUT', reason);
});

test('text is kept as it was typed, up to 10,000 characters of any width', async () => {
  const { bea, channelId } = await newClub();
  const texts = ['<img src=x onerror=alert(1)> \'; -- \\ "\t\n', '🦉'.repeat(10_000)];

  for (const text of texts) await bea.send(channelId, text);

  expect((await bea.history(channelId)).map(({ content }) => content)).toEqual(texts);
});

test('a reply can quote only a message of its own conversation', async () => {
  const { bea, chidi, channelId } = await newClub();
  const elsewhere = await bea.send(await bea.start('direct', chidi), 'A secret');
  const here = await chidi.send(channelId, 'A question');

  await refused(bea.send(channelId, 'Look', { replyToId: elsewhere.id }), 'NOT_FOUND');
  expect(await bea.send(channelId, 'An answer', { replyToId: here.id })).toMatchObject({
    replyToId: here.id,
  });
});

test('a sender past the rate is told the limit and when to try again', async () => {
  const { bea, chidi, channelId } = await newClub({
    node: await ownNode({ RATE_LIMIT_SCALE: '0.05' }),
  });
  for (let n = 0; n < 5; n++) await bea.send(channelId, 'Again');

  const response = await bea.fetch(`/api/messages/group/${channelId}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ content: 'And again' }),
  });

  expect(response.status).toBe(429);
  expect(Number(response.headers.get('retry-after'))).toBeGreaterThan(0);
  expect((await response.json()).error.message).toMatch(/5 messages from one person in 10 s/);
  await chidi.send(channelId, 'Others are not held up');
});

test("a clock that is three minutes slow changes nobody's order", async () => {
  const club = await newClub();
  const { bea, chidi, channelId } = club;
  const { cursor } = await chidi.api('GET /api/sync');
  const live = await chidi.listen();
  const first = await bea.send(channelId, 'First');
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() - 180_000, shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
  const second = await bea.send(channelId, 'Second');
  vi.useRealTimers();

  expect(second.createdAt < first.createdAt).toBe(true);
  await club.caughtUp(live);
  const replayed = await chidi.listen(cursor);
  for (const seen of [
    live.dataOf('message:new'),
    replayed.dataOf('message:new'),
    await chidi.history(channelId),
  ]) {
    expect(seen).toEqual([first, second]);
  }
});
