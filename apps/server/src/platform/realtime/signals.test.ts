import { expect, test } from 'vitest';
import { newClub } from '../../testing/index.ts';

test('a crowd that types at once is told of a few typists, in a few events', async () => {
  const { people, channelId: groupId } = await newClub({ users: 40, mirrors: false });
  const crowd = await Promise.all(people.map((person) => person.listen()));
  const heard = () => crowd[0].payloadsOf('typing');

  await Promise.all(crowd.map(({ socket }) => socket.emitWithAck('typing', { groupId })));

  await expect.poll(() => heard().length).toBeGreaterThan(0);
  expect(heard().length).toBeLessThan(5);
  for (const { userIds } of heard()) expect(userIds.length).toBeLessThanOrEqual(10);
});
