import {
  act,
  button,
  composer,
  history,
  isPhone,
  link,
  message,
  openActions,
  post,
  say,
  showSidebar,
  sidebarRow,
  touch,
  zoneAtNoon,
} from './support/chat.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

async function twoInChannel(newTeam) {
  const { url, groupId, people } = await newTeam();
  const permissions = ['clipboard-read', 'clipboard-write'];
  const [alex, bea] = await Promise.all(
    people
      .slice(0, 2)
      .map((person) => person.open(`/c/${groupId}`, { permissions, timezoneId: zoneAtNoon() })),
  );
  for (const page of [alex, bea]) await expect(page.getByText('3 members, 2 online')).toBeVisible();
  return { alex, bea, url, groupId, people };
}

test('two people write, reply, edit, react, pin and delete', async ({ newTeam }) => {
  const { alex, bea } = await twoInChannel(newTeam);

  await test.step('typing shows, then the message, then who has seen it', async () => {
    await composer(alex).pressSequentially('Tr');
    await expect(bea.locator('header').getByText('Alex Adler is typing…')).toBeVisible();
    await say(alex, 'Training is at six');
    await expect(message(bea, 'Training is at six')).toBeVisible();
    await expect(bea.locator('header').getByText('is typing')).toBeHidden();
    await expect(history(bea).getByText('Today')).toBeVisible();
    await button(alex, 'Seen by Bea Brook').click();
    await expect(alex.getByRole('list', { name: 'Seen by' })).toHaveText('Bea Brook');
    await alex.keyboard.press('Escape');
  });

  await test.step('a quote follows an edit of its original', async () => {
    const original = message(bea, 'Training is at six');
    if (isPhone(bea)) await touch(bea, original, { pulls: [20, 50, 80] });
    else await button(original, 'Reply').click();
    await expect(bea.getByText('Replying to')).toBeVisible();
    await composer(alex).fill('A draft');
    await act(alex, 'Training is at six', 'Edit');
    await expect(composer(alex)).toBeFocused();
    await say(bea, 'I will be there');
    await expect(message(alex, 'I will be there')).toContainText('Training is at six');
    await composer(alex).fill('Training is at seven');
    await button(alex, 'Save edit').click();
    await expect(composer(alex)).toHaveValue('A draft');
    await expect(message(bea, 'I will be there')).toContainText('Training is at seven');
    await expect(message(bea, 'edited')).toContainText('Training is at seven');
  });

  await test.step('reactions add up and can be taken back', async () => {
    const menu = await openActions(bea, 'edited');
    await expectAccessible(bea);
    await button(menu, '👍').click();
    await button(alex, '👍 1').click();
    await button(bea, '👍 2').click();
    await expect(button(alex, '👍 1')).toHaveAttribute('aria-pressed', 'true');

    await button(await openActions(bea, 'edited'), 'More emoji').click();
    await bea.getByRole('searchbox', { name: 'Search emoji' }).fill('soccer');
    await expect(bea.getByRole('option', { name: 'soccer ball' })).toBeVisible();
    await expectAccessible(bea);
    await bea.getByRole('option', { name: 'soccer ball' }).click();
    await expect(button(alex, '⚽ 1')).toBeVisible();
  });

  await test.step('a pin and a copied link both lead to the message', async () => {
    await link(bea, 'Pinned messages').click();
    await expect(bea.getByText('Nothing is pinned')).toBeVisible();
    await act(alex, 'edited', 'Pin');
    await bea
      .getByRole('complementary')
      .getByRole('link', { name: 'Training is at seven' })
      .click();
    await expect(message(bea, 'edited')).toHaveAttribute('data-highlighted', 'true');
    await act(bea, 'edited', 'Copy link');
    await expect(bea.getByText('Link copied')).toBeVisible();
    expect(await bea.evaluate(() => navigator.clipboard.readText())).toBe(bea.url());
    await expectAccessible(bea);
  });

  await test.step('deleting leaves a marker, and takes the words out of the quote', async () => {
    const menu = await openActions(bea, 'edited');
    await expect(menu.getByRole('menuitem', { name: /Edit|Delete/ })).toHaveCount(0);
    await bea.keyboard.press('Escape');
    await act(alex, 'edited', 'Delete');
    await button(alex.getByRole('alertdialog'), 'Delete').click();
    await expect(history(bea).getByText('Message deleted')).toHaveCount(2);
    await expect(bea.getByText('Training is at')).toHaveCount(0);
  });
});

test('mentions, Markdown and polls arrive as meant, and markup stays text', async ({ newTeam }) => {
  const { alex, bea, url, groupId, people } = await twoInChannel(newTeam);

  await test.step('a mention is picked from a list, and counted until it is read', async () => {
    await bea.goto('/');
    await composer(alex).pressSequentially('Thanks @br');
    await expect(alex.getByRole('option')).toHaveText(['Bea Brook']);
    await expectAccessible(alex);
    await composer(alex).press('Enter');
    await expect(composer(alex)).toHaveValue('Thanks @Bea Brook ');
    await button(alex, 'Send').click();
    const row = sidebarRow(bea, 'General Chat');
    await expect(row).toContainText('1 unread');
    await expect(row.getByRole('img', { name: '1 mention' })).toBeVisible();
    await expect(bea).toHaveTitle(/^\(1\) /);
    await expectAccessible(bea);
    await row.click();
    await expect(history(bea).getByText('New messages')).toBeVisible();
    await expect(bea).toHaveTitle('General Chat · Riverside Rovers');
    await button(alex, '@Bea Brook').click();
    await expect(alex.getByRole('dialog', { name: 'Profile' })).toContainText('Online');
    await alex.keyboard.press('Escape');
  });

  await test.step('light Markdown is drawn, and nothing else is', async () => {
    await say(alex, `**Kit** _list_\n- boots\n- \`size 5\` ball\n> be early\n${url}/kit.`);
    const formatted = message(bea, 'boots');
    await expect(formatted.locator('strong')).toHaveText('Kit');
    await expect(formatted.locator('em')).toHaveText('list');
    await expect(formatted.getByRole('listitem')).toHaveText(['boots', 'size 5 ball']);
    await expect(formatted.locator('blockquote')).toHaveText('be early');
    await expect(formatted.getByRole('link')).toHaveAttribute('href', `${url}/kit`);

    const markup = '<img src=x onerror=alert(1)> [tap](javascript:alert(1))';
    await post(people[2], groupId, markup);
    await expect(message(bea, markup)).toBeVisible();
    await expect(message(bea, markup).locator('img, a')).toHaveCount(0);
  });

  await test.step('a poll shows votes live until it is closed', async () => {
    await button(alex, 'Create a poll').click();
    await alex.getByLabel('Question').fill('Which day?');
    await alex.getByLabel('Option 1').fill('Saturday');
    await alex.getByLabel('Option 2').fill('Sunday');
    await expectAccessible(alex);
    await button(alex, 'Send poll').click();
    await button(bea, 'Saturday, 0 votes').click();
    await expect(button(alex, 'Saturday, 1 vote')).toBeVisible();
    await button(bea, 'Sunday, 0 votes').click();
    await button(alex, 'Sunday, 1 vote').click();
    await expect(button(bea, 'Sunday, 2 votes')).toHaveAttribute('aria-pressed', 'true');
    await expectAccessible(bea);
    await act(alex, 'Which day?', 'Close poll');
    await expect(button(bea, 'Saturday, 0 votes')).toBeDisabled();
  });

  await test.step('Enter sends on a desktop, but not while an input method is composing', async () => {
    const keyboard = await alex.context().newCDPSession(alex);
    await composer(alex).focus();
    await keyboard.send('Input.imeSetComposition', {
      text: 'にほん',
      selectionStart: 3,
      selectionEnd: 3,
    });
    await keyboard.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 229,
    });
    await keyboard.send('Input.insertText', { text: '日本' });
    await expect(composer(alex)).toHaveValue('日本');
    await composer(alex).press('Enter');
    await expect(composer(alex)).toHaveValue(isPhone(alex) ? '日本\n' : '');
    if (isPhone(alex)) await button(alex, 'Send').tap();
    await expect(history(bea).getByText(/日本|にほん/)).toHaveText(['日本']);
  });

  await test.step('a message that is too long says so, and stays as a draft', async () => {
    await composer(alex).fill('x'.repeat(10_001));
    await expect(alex.getByRole('alert')).toContainText('1 over the limit of 10,000');
    await expect(button(alex, 'Send')).toBeDisabled();
    await showSidebar(alex);
    await alex.goto('/');
    await expect(sidebarRow(alex, 'General Chat')).toContainText('Draft: xxx');
  });
});
