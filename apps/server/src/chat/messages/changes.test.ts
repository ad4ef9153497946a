import { expect, test } from 'vitest';
import { newClub, refused } from '../../testing/index.ts';

const edit = (who, params, content) =>
  who.api('PATCH /api/messages/:id', { params, body: { content } });
const erase = (who, params) => who.api('DELETE /api/messages/:id', { params });
const react = (who, method, { id }, emoji) =>
  who.api(`${method} /api/messages/:id/reactions/:emoji`, { params: { id, emoji } });
const vote = (who, params, options) =>
  who.api('PUT /api/messages/:id/vote', { params, body: { options } });

test('only the author edits, and readers see it live', async () => {
  const club = await newClub();
  const reader = await club.chidi.listen();
  const sent = await club.bea.send(club.channelId, 'At six');

  await refused(edit(club.admin, sent, 'At five'), 'FORBIDDEN');
  await refused(edit(club.bea, sent, ' '), 'INVALID_INPUT');
  const { message } = await edit(club.bea, sent, 'At seven');

  expect(message).toEqual({ ...sent, content: 'At seven', editedAt: expect.any(String) });
  await club.caughtUp(reader);
  expect(reader.dataOf('message:updated')).toEqual([message]);
});

test('the author, the owner and an admin who can see it delete a message, and a marker remains', async () => {
  const { admin, bea, chidi, dana, channelId } = await newClub();
  const groupId = await bea.start('private', chidi, dana);
  const [own, moderated] = [await chidi.send(groupId, 'One'), await chidi.send(groupId, 'Two')];
  await react(dana, 'PUT', own, '👍');

  await refused(erase(dana, own), 'FORBIDDEN');
  await refused(erase(admin, own), 'NOT_FOUND');
  await erase(chidi, own);
  await erase(bea, moderated);
  await erase(admin, await chidi.send(channelId, 'Three'));

  expect(await dana.history(groupId)).toEqual(
    [own, moderated].map((sent) => ({ ...sent, content: null })),
  );
  await refused(edit(chidi, own, 'Back again'), 'CONFLICT');
});

test('reactions made at once all count, each person once for each emoji', async () => {
  const { people, bea, channelId } = await newClub();
  const sent = await bea.send(channelId, 'We won');

  await Promise.all([...people, bea].map((who) => react(who, 'PUT', sent, '❤️')));
  await react(bea, 'PUT', sent, '👩🏽‍🚒');
  const { message } = await react(bea, 'DELETE', sent, '❤');

  expect(message.reactions.map(({ emoji, userIds }) => [emoji, userIds.length])).toEqual([
    ['❤️', 3],
    ['👩🏽‍🚒', 1],
  ]);
  await refused(react(bea, 'PUT', sent, '<b>'), 'INVALID_INPUT', /one emoji/);
});

test('pins are listed until they are taken off or the message is deleted', async () => {
  const { bea, chidi, channelId: groupId } = await newClub();
  const sent = [
    await bea.send(groupId, 'A'),
    await bea.send(groupId, 'B'),
    await bea.send(groupId, 'C'),
  ];
  for (const params of sent) await chidi.api('PUT /api/messages/:id/pin', { params });

  await bea.api('DELETE /api/messages/:id/pin', { params: sent[0] });
  await erase(bea, sent[1]);

  const { messages } = await bea.api('GET /api/messages/group/:groupId/pins', {
    params: { groupId },
  });
  expect(messages.map(({ content }) => content)).toEqual(['C']);
});

test('a vote replaces the one before, until the poll is closed', async () => {
  const { bea, chidi, dana, channelId } = await newClub();
  const poll = await bea.send(channelId, 'Which day?', { poll: { options: ['Friday', 'Sunday'] } });

  await Promise.all([vote(chidi, poll, [0]), vote(dana, poll, [0])]);
  const { message } = await vote(chidi, poll, [1]);

  expect(message.poll.options.map(({ voterIds }) => voterIds)).toEqual([[dana.id], [chidi.id]]);
  await refused(vote(chidi, poll, [0, 1]), 'INVALID_INPUT', /one choice/);
  await refused(vote(chidi, poll, [2]), 'INVALID_INPUT');
  await refused(chidi.api('POST /api/messages/:id/close-poll', { params: poll }), 'FORBIDDEN');
  await bea.api('POST /api/messages/:id/close-poll', { params: poll });
  await refused(vote(chidi, poll, [0]), 'CONFLICT');
});
