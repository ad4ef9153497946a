import { expect, test } from 'vitest';
import { newClub, roster } from '../../testing/index.ts';

test("a newcomer's pages of history run through the earlier pins, in both directions", async () => {
  const club = await newClub();
  const { admin, bea } = club;
  const { groupId } = await roster(club, 'Players', admin);
  for (const text of ['Kit', 'Gossip', 'Fees', 'More gossip', 'Rota']) {
    const params = await admin.send(groupId, text);
    if (!/gossip/i.test(text)) await admin.api('PUT /api/messages/:id/pin', { params });
  }
  await roster(club, 'Players', admin, bea);
  await admin.send(groupId, 'Welcome');
  const all = await bea.history(groupId);
  const written = all.filter(({ system }) => !system).map(({ content }) => content);
  expect(written).toEqual(['Kit', 'Fees', 'Rota', 'Welcome']);

  const page = (query) =>
    bea.api('GET /api/messages/group/:groupId', {
      params: { groupId },
      query: { limit: 2, ...query },
    });
  for (const [at, { id }] of all.entries()) {
    expect(await page({ before: id })).toMatchObject({
      messages: all.slice(Math.max(0, at - 2), at),
      hasMore: at > 2,
    });
    expect(await page({ after: id })).toMatchObject({
      messages: all.slice(at + 1, at + 3),
      hasNewer: at + 3 < all.length,
    });
  }
});

test('a newcomer hears a pin come, change and go, and those who saw it all along do not', async () => {
  const club = await newClub();
  const { admin, bea } = club;
  const params = await admin.send((await roster(club, 'Players', admin)).groupId, 'Fees: £20');
  await roster(club, 'Players', admin, bea);
  const [newcomer, founder] = [await bea.listen(), await admin.listen()];
  await admin.api('PUT /api/messages/:id/pin', { params });
  await club.caughtUp(newcomer);
  await admin.api('PATCH /api/messages/:id', { params, body: { content: 'Fees: £25' } });
  await club.caughtUp(newcomer);
  await admin.api('DELETE /api/messages/:id', { params });
  await club.caughtUp(newcomer);
  await club.caughtUp(founder);

  const heard = newcomer.dataOf('pin:changed').map(({ message }) => message?.content ?? null);
  expect(heard).toEqual(['Fees: £20', 'Fees: £25', null]);
  expect(founder.dataOf('pin:changed')).toEqual([]);
});
