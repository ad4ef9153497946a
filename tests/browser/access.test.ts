import { button, composer, link, message, post, sidebarRow } from './support/chat.ts';
import { expect, test } from './support/fixtures.ts';

/** Presses Tab until the target has the focus. */
async function tabTo(page, target, key = 'Tab') {
  // A list of times that opens on the way hides the rest of the page from a search by role.
  const handle = await target.elementHandle();
  const hasFocus = () => handle.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 40 && !(await hasFocus()); presses++) {
    await page.keyboard.press(key);
  }
  await expect(target).toBeFocused();
}

async function choose(page, target, key) {
  await tabTo(page, target, key);
  await page.keyboard.press('Enter');
}

test('the keyboard alone replies to a message, plans an event and answers it', {
  tag: '@desktop',
}, async ({ newTeam }) => {
  const { groupId, people } = await newTeam();
  await post(people[1], groupId, 'Who has the keys?');
  const page = await people[0].open();
  const { keyboard } = page;

  await choose(page, sidebarRow(page, 'General Chat'));
  await expect(composer(page)).toBeFocused();
  const actions = button(message(page, 'keys'), 'Message actions');
  await choose(page, actions, 'Shift+Tab');
  await expect(page.getByRole('dialog')).toBeVisible();
  await keyboard.press('Escape');
  await expect(actions).toBeFocused();
  await choose(page, button(message(page, 'keys'), 'Reply'), 'Shift+Tab');
  await expect(composer(page)).toBeFocused();
  await keyboard.type('I do');
  await keyboard.press('Enter');
  await expect(message(page, 'I do')).toContainText('Who has the keys?');

  await choose(page, link(page, 'Schedule'));
  await choose(page, button(page, 'New event'));
  await tabTo(page, page.getByLabel('Title'));
  await keyboard.type('Key handover');
  await tabTo(page, page.getByLabel('Start date'));
  // Day and month are alike, so the order in which the browser asks for them does not matter.
  await keyboard.type('05052087');
  await choose(page, button(page, 'Create event'));
  await choose(page, button(page, 'Going'));
  await expect(page.getByRole('list', { name: 'Going' })).toContainText('Alex Adler');
  await expect(page.getByText('5 May 2087')).toBeVisible();
});

test('the keyboard alone adds a person, puts them on a roster and suspends them', {
  tag: '@desktop',
}, async ({ newTeam }) => {
  const page = await (await newTeam()).people[0].open('/settings/people');
  const { keyboard } = page;
  await choose(page, link(page, 'Add'));
  await tabTo(page, page.getByLabel('First name'));
  await keyboard.type('Eve');
  await tabTo(page, page.getByLabel('Email'));
  await keyboard.type('eve@example.org');
  await keyboard.press('Enter');
  await expect(page.getByLabel('Personal link')).toBeVisible();

  await page.goto('/settings/groups');
  await choose(page, page.getByRole('link', { name: 'Players' }));
  await choose(page, button(page, 'Edit roster'));
  await tabTo(page, page.getByRole('checkbox', { name: 'Eve' }));
  await keyboard.press('Space');
  await choose(page, button(page, 'Save roster'));
  await choose(page, page.getByRole('list', { name: 'Roster' }).getByRole('link', { name: 'Eve' }));
  await choose(page, page.getByRole('button', { name: /^Suspend/ }));
  await choose(page, button(page.getByRole('alertdialog'), 'Suspend'));
  await expect(page.getByRole('button', { name: /^Restore/ })).toBeVisible();
});

test('at twice the text size, and with a very long name, no control is pushed off a phone', {
  tag: '@phone',
}, async ({ newTeam }) => {
  const { groupId, people } = await newTeam({ messages: 3 });
  const [alex, bea] = people;
  const title = 'Donaudampfschifffahrtsgesellschaftskapitänsmütze';
  await bea.api('PATCH /api/profile', { body: { firstName: title } });
  const { event } = await alex.api('POST /api/schedule/events', {
    body: {
      ...{ title, location: title, tracksAvailability: true },
      ...{ start: '2087-05-06T18:00', end: '2087-05-06T19:00', timeZone: 'Europe/London' },
    },
  });
  const page = await alex.open('/api/health');
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Page.setFontSizes', { fontSizes: { standard: 32 } });

  for (const [path, sign] of [
    [`/c/${groupId}`, '#3'],
    ['/schedule?date=2087-05-06', 'Not Going'],
    [`/schedule/event/${event.id}`, 'No Response'],
    [`/schedule/edit/${event.id}`, 'Start time'],
    ['/settings/people', '3 people'],
  ]) {
    await page.goto(path);
    await expect(page.getByText(sign).last()).toBeVisible();
    await expect(page.locator('html')).toHaveCSS('font-size', '32px');
    const cutOff = await page.locator('a, button, input, select, textarea, h1').evaluateAll((all) =>
      all
        .filter((element) => {
          const { left, right, width } = element.getBoundingClientRect();
          const isSqueezed = element.matches('textarea, h1') && width < 80;
          return element.checkVisibility() && (left < -1 || right > 391 || isSqueezed);
        })
        .map((element) => element.outerHTML.slice(0, 150)),
    );
    expect(cutOff, path).toEqual([]);
  }
});
