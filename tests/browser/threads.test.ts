import {
  act,
  button,
  composer,
  history,
  link,
  message,
  post,
  say,
  showSidebar,
  sidebarRow,
} from './support/chat.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

const threadOf = (page) => page.getByRole('complementary', { name: 'Thread' });
const unreadThreads = async ({ api }) => (await api('GET /api/inbox/threads/unread')).threads;

async function write(scope, label, text) {
  await scope.getByRole('textbox', { name: label }).fill(text);
  await button(scope, 'Send').click();
  await expect(scope.getByRole('article').filter({ hasText: text })).toBeVisible();
}

test('two people talk in a thread, which leaves the conversation as it was', async ({
  newTeam,
}) => {
  const { groupId, people } = await newTeam();
  const [alex, bea] = people;
  await post(alex, groupId, 'Who drives on Saturday?');
  const [his, hers] = await Promise.all([
    alex.open('/inbox?view=threads'),
    bea.open(`/c/${groupId}`),
  ]);

  await composer(hers).fill('A draft for everyone');
  await act(hers, 'Who drives', 'Reply in thread');
  await write(threadOf(hers), 'Reply', 'I can take three');
  await expect(button(threadOf(hers), 'Unfollow')).toBeVisible();
  await expectAccessible(hers);

  await expect(his.getByRole('radio', { name: 'Threads (1)' })).toBeChecked();
  await his.getByRole('link', { name: /Who drives.*I can take three/ }).click();
  await expect(threadOf(his).getByRole('article')).toHaveText([/Who drives/, /I can take three/]);
  await expect.poll(() => unreadThreads(alex)).toEqual([]);
  await threadOf(his).getByText('Also send to the conversation').click();
  await write(threadOf(his), 'Reply', 'We leave at nine');

  await expect(threadOf(hers).getByRole('article').last()).toContainText('We leave at nine');
  await button(threadOf(hers), 'Close').click();
  await expect(history(hers).getByRole('article')).toHaveText([
    /Who drives.*2 replies/,
    /We leave at nine/,
  ]);
  await expect(composer(hers)).toHaveValue('A draft for everyone');
});

test('a link to a reply opens its thread, even under a deleted root, and that clears the badge', {
  tag: '@phone',
}, async ({ newTeam }) => {
  const { groupId, people } = await newTeam();
  const [alex, bea] = people;
  const root = await post(alex, groupId, 'Who drives on Saturday?');
  const reply = await post(bea, groupId, { content: 'I can take three', threadId: root.id });
  await alex.api('DELETE /api/messages/:id', { params: root });
  const page = await alex.open(`/c/${groupId}?m=${reply.id}`);

  await expect(threadOf(page).getByRole('article')).toHaveText([/Message deleted/, /take three/]);
  await expect.poll(() => unreadThreads(alex)).toEqual([]);
  await button(threadOf(page), 'Close').click();
  await expect(button(message(page, 'Message deleted'), /^1 reply/)).not.toContainText('new');
});

test("a comment on an event's page is a reply to its card", { tag: '@desktop' }, async ({
  newTeam,
}) => {
  const [alex, bea] = (await newTeam()).people;
  const { userGroup } = await alex.api('POST /api/user-groups', {
    body: { name: 'Under 12s', memberIds: [alex.id, bea.id] },
  });
  const when = { start: '2087-05-06T18:00', end: '2087-05-06T19:30', timeZone: 'Europe/Berlin' };
  const { event } = await alex.api('POST /api/schedule/events', {
    body: { title: 'Practice', ...when, userGroupIds: [userGroup.id] },
  });
  const [his, hers] = await Promise.all([
    alex.open(`/c/${userGroup.groupId}`),
    bea.open(`/schedule/event/${event.id}`),
  ]);

  await write(hers, 'Comment', 'Shall I bring the bibs?');
  await button(history(his), /^1 reply/).click();
  await write(threadOf(his), 'Reply', 'Yes please');
  await expect(hers.getByRole('article')).toHaveText([/bibs/, /Yes please/]);
});

test('a message is forwarded, marked as unread and scheduled, and a channel is left and rejoined', {
  tag: '@phone',
}, async ({ newTeam }) => {
  const { groupId, people } = await newTeam();
  const [alex, bea] = people;
  await alex.api('POST /api/groups', { body: { type: 'public', name: 'Lifts' } });
  await post(alex, groupId, 'The coach is full');
  const page = await bea.open(`/c/${groupId}`);

  await act(page, 'The coach is full', 'Forward');
  await page.getByRole('dialog').getByRole('button', { name: 'Lifts' }).click();
  await button(page, 'Forward').click();
  // While it shows, this lies over the last message.
  const confirmation = page.getByText('Forwarded to Lifts');
  await expect(confirmation).toBeVisible();
  await expect(confirmation).toBeHidden();
  await act(page, 'The coach is full', 'Mark as unread');
  await expect(sidebarRow(page, 'General Chat')).toHaveAttribute('data-unread', 'true');
  await sidebarRow(page, 'General Chat').click();
  await expect(history(page).getByText('New messages')).toBeVisible();
  await showSidebar(page);
  await expect(sidebarRow(page, 'General Chat')).toHaveAttribute('data-unread', 'false');

  await sidebarRow(page, 'Lifts').click();
  await expect(message(page, 'The coach is full')).toContainText('Forwarded');
  await composer(page).fill('Any seats left?');
  await button(page, 'Schedule message').click();
  await button(page, 'Schedule').click();
  await expect(composer(page)).toHaveValue('');
  await button(page, '1 scheduled message').click();
  await button(page, 'Scheduled message actions').click();
  await page.getByRole('menuitem', { name: 'Send now' }).click();
  await expect(message(page, 'Any seats left?')).toBeVisible({ timeout: 15_000 });

  await page.goto(`${page.url()}?panel=info`);
  await button(page, 'Leave channel').click();
  await button(page, 'Leave').click();
  await expect(sidebarRow(page, 'General Chat')).toBeVisible();
  await expect(sidebarRow(page, 'Lifts')).toHaveCount(0);
  await link(page, 'New chat').first().click();
  await button(page, 'Rejoin Lifts').click();
  await expect(message(page, 'Any seats left?')).toBeVisible();
});

test('an edit that cannot be saved outlasts a reload, says why, and is saved on trying again', {
  tag: '@desktop',
}, async ({ newTeam, expectErrors }) => {
  expectErrors(/status of 403 .*\/api\/messages\//);
  const [alex, bea] = (await newTeam()).people;
  const { group } = await alex.api('POST /api/groups', { body: { type: 'public', name: 'Lifts' } });
  const setReadOnly = (readOnly) =>
    alex.api('PATCH /api/groups/:id', { params: group, body: { readOnly } });
  const sent = await post(bea, group.id, 'At nine');
  const page = await bea.open(`/c/${group.id}`);
  await page.route(`**/api/messages/${sent.id}`, (route) => route.abort());

  await act(page, 'At nine', 'Edit');
  await say(page, 'At ten');
  await expect(message(page, 'At ten').getByRole('img', { name: 'Waiting to send' })).toBeVisible();
  await setReadOnly(true);
  await page.unrouteAll();
  await page.reload();
  await expect(message(page, 'At ten').getByRole('alert')).toContainText(
    'Edit not saved: Only admins',
  );

  await setReadOnly(false);
  await button(message(page, 'At ten'), 'Try again').click();
  await expect(message(page, 'At ten')).toContainText('edited');
});
