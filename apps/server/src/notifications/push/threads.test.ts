import { expect, test } from 'vitest';
import { pushClubs } from '../../testing/phones.ts';

const newClub = pushClubs();

test('a reply in a thread notifies its followers and those whom it mentions, and nobody else', async () => {
  const { admin, bea, chidi, dana, channelId, phoneOf, turn } = await newClub();
  const { id: threadId } = await admin.send(channelId, 'Who drives?');
  const phones = [await phoneOf(admin), await phoneOf(chidi), await phoneOf(dana)];
  await bea.send(channelId, 'I do, with @Chidi Costa', { threadId });
  await turn();

  const told = { body: 'I do, with @Chidi Costa', url: `/c/${channelId}?thread=${threadId}` };
  expect(phones.map(({ pushes }) => pushes)).toMatchObject([[told], [told], []]);
});
