import { act, button, link, message, post, say, sidebarRow } from './support/chat.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

test('a coach who starts a chat with a teenager is offered the guardian', {
  tag: '@phone',
}, async ({ newTeam }) => {
  const { people } = await newTeam({ users: 4, canSignIn: true });
  const [admin, coach, teenager, guardian] = people;
  const params = { id: teenager.id };
  const birthDate = `${new Date().getUTCFullYear() - 15}-01-01`;
  await admin.api('PATCH /api/users/:id', { params, body: { birthDate } });
  await admin.api('PUT /api/users/:id/guardians', { params, body: { guardianIds: [guardian.id] } });
  await admin.api('PATCH /api/settings', { body: { safeguarding: true } });
  const page = await coach.open();

  await link(page, 'New chat').click();
  await page.getByRole('button', { name: 'Chidi Costa' }).click();
  const offer = page.getByRole('dialog', { name: 'Include a guardian?' });
  await expect(offer).toContainText('Dana Diaz');
  await expectAccessible(page);
  await button(offer, 'Include guardian').click();
  await say(page, 'Can you play on Saturday?');

  const atHome = await guardian.open();
  await sidebarRow(atHome, 'Chidi Costa').click();
  await expect(message(atHome, 'Can you play on Saturday?')).toBeVisible();
  await expect(atHome.getByText('Dana Diaz is here as guardian of Chidi Costa')).toBeVisible();

  const id = Number(page.url().split('/').at(-1));
  await guardian.api('DELETE /api/groups/:id/members/:userId', {
    params: { id, userId: guardian.id },
  });
  await expect(page.getByText('one of their guardians must be in the conversation')).toBeVisible();
  await button(page, 'Add Dana Diaz').click();
  await expect(page.getByText('Dana Diaz is here as guardian of Chidi Costa')).toBeVisible();
});

test('a message is reported and dealt with', { tag: '@phone' }, async ({ newTeam }) => {
  const { people, groupId } = await newTeam({ users: 4 });
  const [admin, author, reporter, officer] = people;
  await admin.api('PUT /api/welfare-officers', { body: { userIds: [officer.id] } });
  await post(author, groupId, 'Nobody wants you on the team');
  const page = await reporter.open(`/c/${groupId}`);

  await act(page, 'Nobody wants you', 'Report');
  await page.getByLabel('What is wrong?').fill('This is bullying');
  await expect(page.getByText('This goes to Dana Diaz')).toBeVisible();
  await button(page, 'Send report').click();
  await expect(page.getByText('Your report is sent')).toBeVisible();

  const queue = await officer.open('/settings');
  await queue.getByRole('link', { name: 'Welfare' }).click();
  await expect(queue.getByText('This is bullying')).toBeVisible();
  await expect(queue.getByText('Nobody wants you on the team')).toBeVisible();
  await expectAccessible(queue);
  await button(queue, 'Remove message').click();
  await queue.getByLabel('Reason').fill('We do not speak like that here');
  await button(queue.getByRole('dialog'), 'Remove message').click();
  await expect(queue.getByText('No open reports')).toBeVisible();

  await expect(page.getByText('Nobody wants you')).toHaveCount(0);
  const noticesOf = async (person) => (await person.api('GET /api/inbox/notices')).notices;
  expect(await noticesOf(reporter)).toMatchObject([{ body: 'The message was removed.' }]);
  expect(await noticesOf(author)).toMatchObject([{ body: /We do not speak like that here/ }]);
});
