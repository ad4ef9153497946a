import { act, button, composer, message, post, showSidebar, sidebarRow } from './support/chat.ts';
import { expect, test } from './support/fixtures.ts';

test('a message that waits for its file is sent after its conversation has been left', {
  tag: '@phone',
}, async ({ newTeam }) => {
  const { groupId, people } = await newTeam();
  const page = await people[1].open(`/c/${groupId}`);
  const held = Promise.withResolvers();
  await page.route('/api/uploads', held.resolve);
  const file = { name: 'rota.txt', mimeType: 'text/plain', buffer: Buffer.from('Week 1') };
  await page.locator('input[type=file]').first().setInputFiles(file);
  await button(page, 'Send').tap();
  await showSidebar(page);
  await expect(sidebarRow(page, 'General Chat')).toContainText('Draft: rota.txt');

  await (await held.promise).continue();
  await expect(sidebarRow(page, 'General Chat')).toContainText('You: 📎 rota.txt');
});

test('an edit survives a reload, shows in another tab, and is offered back if it fails', {
  tag: '@desktop',
}, async ({ newTeam }) => {
  const { groupId, people } = await newTeam();
  await post(people[1], groupId, 'Ten sharp');
  const page = await people[1].open(`/c/${groupId}`);
  const other = await page.context().newPage();
  await other.goto(`/c/${groupId}`);
  await expect(message(other, 'Ten sharp')).toBeVisible();
  await act(page, 'Ten sharp', 'Edit');
  await composer(page).fill('Nine sharp');
  await expect(composer(other)).toHaveValue('Nine sharp');
  await page.reload();

  await page.route(/api\/messages\/\d+$/, (route) => route.abort(), { times: 1 });
  await button(page, 'Save edit').click();
  await expect(message(other, 'Nine sharp')).toBeVisible();
  await expect(composer(other)).toHaveValue('');
});

test('what was written to a conversation that has gone meanwhile is handed back', {
  tag: '@phone',
}, async ({ newTeam }) => {
  const [alex, bea] = (await newTeam()).people;
  const body = { type: 'private', name: 'Lifts', memberIds: [bea.id] };
  const { group } = await alex.api('POST /api/groups', { body });
  const page = await bea.open(`/c/${group.id}`);
  const held = Promise.withResolvers();
  await composer(page).fill('I have two seats');
  await page.route(
    (url) => url.pathname.includes('/messages/group/'),
    (route) => (route.request().method() === 'POST' ? held.resolve(route) : route.continue()),
  );
  await button(page, 'Send').tap();
  await alex.api('DELETE /api/groups/:id', { params: group });
  await (await held.promise).continue();
  await expect(page.getByText('What you wrote was not sent')).toBeVisible();
  await expect(page.getByText('This conversation is not available')).toBeVisible();
});
