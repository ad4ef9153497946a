import { button, message } from './support/chat.ts';
import { expect, test } from './support/fixtures.ts';

test('a coach sees who has not confirmed, and the double tick waits for everyone', {
  tag: '@desktop',
}, async ({ newTeam }) => {
  const [alex, bea, chidi, dana] = (await newTeam({ users: 4 })).people;
  const { userGroup } = await alex.api('POST /api/user-groups', {
    body: { name: 'Under 12', memberIds: [chidi.id, dana.id], coachIds: [bea.id] },
  });
  const { groupId } = userGroup;
  await bea.api('POST /api/messages/group/:groupId', {
    params: { groupId },
    body: { content: 'Bring shin pads' },
  });
  const [coach, parent] = await Promise.all([
    bea.open(`/c/${groupId}`),
    chidi.open(`/c/${groupId}`),
  ]);
  const own = message(coach, 'Bring shin pads');
  await own.hover();
  await button(own, 'Message actions').click();
  await coach.getByRole('menuitem', { name: 'Ask everyone to confirm' }).click();
  await button(parent, 'Confirm that you have read it').click();
  await expect(parent.getByText('You confirmed')).toBeVisible();
  await expect(button(coach, 'Seen by Chidi Costa')).toBeVisible();
  await expect(own.getByRole('img', { name: 'Sent' })).toBeVisible();

  await button(coach, '1 confirmed').click();
  await expect(coach.getByRole('list', { name: 'Not yet' }).getByRole('listitem')).toHaveCount(1);
  await button(coach, 'Remind them').click();
  await expect(coach.getByText('Reminded 1 person')).toBeVisible();
  await button(coach, 'Close').click();

  await dana.open(`/c/${groupId}`);
  await expect(own.getByRole('img', { name: 'Seen' })).toBeVisible();
});
