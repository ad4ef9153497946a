import {
  button,
  composer,
  history,
  link,
  message,
  openActions,
  post,
  say,
  showSidebar,
  sidebarRow,
  zoneAtNoon,
} from './support/chat.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

const details = (page) => page.getByRole('complementary', { name: 'Details' });
const confirm = (page, label) => button(page.getByRole('alertdialog'), label).click();

test('a private conversation is made, renamed, handed over, left and deleted', async ({
  newTeam,
}) => {
  const { people } = await newTeam({ users: 4 });
  const [bea, chidi] = await Promise.all([people[1].open(), people[2].open()]);

  await link(bea, 'New chat').click();
  await expect(bea.getByRole('link', { name: 'New channel' })).toHaveCount(0);
  await bea.getByRole('link', { name: 'New private conversation' }).click();
  await bea.getByLabel('Name', { exact: true }).fill('Car share');
  await bea.getByRole('group', { name: 'Members' }).getByText('Chidi Costa').click();
  await expectAccessible(bea);
  await button(bea, 'Create conversation').click();
  await say(bea, 'I have two seats');
  await sidebarRow(chidi, 'Car share').click();
  await expect(message(chidi, 'I have two seats')).toBeVisible();

  await link(bea, 'Conversation details').click();
  await button(bea, 'Edit details').click();
  await bea.getByLabel('Name', { exact: true }).fill('Lifts');
  await button(bea, 'Save').click();
  await expect(chidi.getByRole('heading', { level: 1 })).toHaveText('Lifts');

  await button(bea, 'Add people').click();
  await bea.getByRole('dialog').getByRole('searchbox').fill('dia');
  await bea.getByRole('dialog').getByText('Dana Diaz').click();
  await button(bea, 'Add').click();
  await expect(history(chidi).getByText(/added Dana Diaz/)).toBeVisible();
  await expectAccessible(bea);
  await button(bea, 'Manage Dana Diaz').click();
  await bea.getByRole('menuitem', { name: 'Remove from conversation' }).click();
  await confirm(bea, 'Remove');
  await expect(history(chidi).getByText(/removed Dana Diaz/)).toBeVisible();

  await button(bea, 'Manage Chidi Costa').click();
  await bea.getByRole('menuitem', { name: 'Make owner' }).click();
  await confirm(bea, 'Hand over');
  await expect(details(bea).getByRole('button', { name: 'Chidi Costa Owner' })).toBeVisible();
  await expect(button(bea, 'Delete conversation')).toBeHidden();
  await button(bea, 'Leave conversation').click();
  await confirm(bea, 'Leave');
  await expect(sidebarRow(bea, 'General Chat')).toBeVisible();
  await expect(sidebarRow(bea, 'Lifts')).toBeHidden();
  await expect(history(chidi).getByText(/Bea Brook left/)).toBeVisible();

  const address = chidi.url();
  await link(chidi, 'Conversation details').click();
  await button(chidi, 'Delete conversation').click();
  await confirm(chidi, 'Delete');
  await expect(sidebarRow(chidi, 'General Chat')).toBeVisible();
  await chidi.goto(address);
  await expect(chidi.getByText('This conversation is not available')).toBeVisible();
});

test('direct chats, read-only channels, favourites and drafts each keep to their place', async ({
  newTeam,
}) => {
  const { people } = await newTeam();
  const [alex, bea] = await Promise.all([
    people[0].open(),
    people[1].open('/', { timezoneId: zoneAtNoon() }),
  ]);

  await test.step('only admins post in a read-only channel, and everyone reacts', async () => {
    await link(alex, 'New chat').click();
    await alex.getByRole('link', { name: 'New channel' }).click();
    await alex.getByLabel('Name', { exact: true }).fill('Notices');
    await alex.getByText('Read-only', { exact: true }).click();
    await button(alex, 'Create channel').click();
    await say(alex, 'Fees are due');
    await sidebarRow(bea, 'Notices').click();
    await expect(bea.getByText('Only admins can post here')).toBeVisible();
    await expect(composer(bea)).toBeHidden();
    await button(await openActions(bea, 'Fees are due'), '🙏').click();
    await expect(button(alex, '🙏 1')).toBeVisible();
  });

  await test.step('a favourite moves to the top', async () => {
    await link(bea, 'Conversation details').click();
    await button(bea, 'Add to favourites').click();
    await expect(button(bea, 'Remove from favourites')).toBeVisible();
    await bea.goBack();
    await expect(details(bea)).toBeHidden();
    await showSidebar(bea);
    await expect(bea.getByRole('list', { name: 'Favourites' })).toContainText('Notices');
  });

  await test.step('a direct chat starts from the list of people', async () => {
    await link(bea, 'New chat').click();
    await expect(bea.getByRole('list', { name: 'People' })).toBeVisible();
    await expectAccessible(bea);
    await bea.getByRole('button', { name: 'Alex Adler' }).last().click();
    await expect(bea.getByRole('heading', { level: 1 })).toHaveText('Alex Adler');
    await say(bea, 'Can I pay on Friday?');
    await expect(message(bea, 'Friday').getByRole('img', { name: 'Sent' })).toBeVisible();
  });

  await test.step('Ctrl-K switches, and a draft stays behind', async () => {
    const jump = async (query, title) => {
      await alex.keyboard.press('Control+k');
      await alex.getByRole('searchbox', { name: 'Jump to…' }).fill(query);
      await expect(alex.getByRole('option').first()).toContainText(title);
      if (query === 'bea') await expectAccessible(alex);
      await alex.keyboard.press('Enter');
      await expect(alex.getByRole('heading', { level: 1 })).toHaveText(title);
    };
    await composer(alex).fill('And one more thing');
    await jump('bea', 'Bea Brook');
    await expect(composer(alex)).toHaveValue('');
    await expect(message(bea, 'Friday').getByRole('img', { name: 'Seen' })).toBeVisible();
    await jump('noti', 'Notices');
    await expect(composer(alex)).toHaveValue('And one more thing');
  });

  await test.step('a profile says when someone was last seen', async () => {
    // The server announces a departure before it stores it. Here, storing never catches up.
    const profile = await people[1].api('GET /api/users/:id', { params: people[0] });
    const json = { ...profile, lastSeenAt: '2020-01-01T12:00:00.000Z' };
    await bea.route(`**/api/users/${people[0].id}`, (route) => route.fulfill({ json }));
    await link(bea, 'Conversation details').click();
    await expect(details(bea).getByText('Online')).toBeVisible();
    await alex.close();
    await expect(details(bea).getByText(/^Last seen today at/)).toBeVisible();
    await expectAccessible(bea);
  });
});

test('search finds words in any script, narrows by author, and leads into the history', async ({
  newTeam,
}) => {
  const { groupId, people } = await newTeam({ messages: 200 });
  const { group } = await people[0].api('POST /api/groups', {
    body: { type: 'private', name: 'Staff' },
  });
  await post(people[0], group.id, 'The café is a secret');
  await post(people[0], groupId, 'Meet at the Café Noir');
  await post(people[2], groupId, 'The cafeteria is shut. 明天训练取消');
  const bea = await people[1].open();
  const field = bea.getByRole('searchbox', { name: 'Search messages' });
  const marks = bea.getByRole('list', { name: 'Results' }).locator('mark');

  await link(bea, 'Search').click();
  await field.fill('CAFE');
  await expect(marks).toHaveText(['cafeteria', 'Café']);
  await expectAccessible(bea);
  await bea.getByLabel('Author').selectOption('Alex Adler');
  await expect(marks).toHaveText(['Café']);
  await bea.getByLabel('Author').selectOption('From anyone');
  await field.fill('训练');
  await expect(marks).toHaveText(['训练']);
  await bea.getByLabel('Conversation', { exact: true }).selectOption('General Chat');
  await expect(bea).toHaveURL(new RegExp(`in=${groupId}`));
  await field.fill('secret');
  await expect(bea.getByText('No messages found')).toBeVisible();

  await field.fill('"17"');
  await bea.getByRole('link', { name: /#17$/ }).click();
  await expect(message(bea, /#17\d\d:/)).toBeInViewport();
  await expect(message(bea, /#18\d\d:/)).toBeInViewport();
  await bea.goBack();
  await expect(field).toHaveValue('"17"');
});

test('markup in a name or a title stays text', { tag: '@desktop' }, async ({ newTeam }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const [alex, bea] = (await newTeam()).people;
  await alex.api('PATCH /api/profile', { body: { displayName: markup } });
  await alex.api('PATCH /api/branding', { body: { name: markup } });
  const { userGroup } = await alex.api('POST /api/user-groups', {
    body: { name: markup, memberIds: [bea.id] },
  });
  const times = { start: '2087-05-06', end: '2087-05-07', timeZone: 'UTC' };
  await alex.api('POST /api/schedule/events', {
    body: { ...times, title: markup, location: markup, userGroupIds: [userGroup.id] },
  });

  const page = await bea.open(`/c/${userGroup.groupId}`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(markup);
  await expect(page.getByRole('region', { name: markup })).toContainText(markup);
  await expect(page.getByText(`${markup} scheduled “${markup}”`).last()).toBeVisible();
  expect(await page.title()).toContain(`${markup} · ${markup}`);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});
