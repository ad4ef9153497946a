import { readFile } from 'node:fs/promises';
import { loopbackFetch } from '@rookery/stack';
import { button, isPhone, link } from './support/chat.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

/** 6 May 2087 is a Tuesday. */
const practice = {
  title: 'Practice',
  start: '2087-05-06T18:07',
  end: '2087-05-06T19:00',
  timeZone: 'Europe/London',
};

const field = (page, name) => page.getByLabel(name, { exact: true });
const heading = (page, name) => page.getByRole('heading', { name, exact: true });
const choose = (page, name) =>
  page.getByRole('radiogroup').getByText(name, { exact: true }).click();

async function plan(person, fields) {
  return (await person.api('POST /api/schedule/events', { body: { ...practice, ...fields } }))
    .event;
}

async function typeTime(page, name, text) {
  const input = page.getByRole('combobox', { name });
  await input.fill(text);
  await input.press('Tab');
  await page.keyboard.press('Escape');
}

test('a manager plans a weekly practice, a member answers from chat, a date moves, and the export is right', async ({
  newTeam,
}) => {
  const [alex, bea, chidi] = (await newTeam({ users: 4 })).people;
  const { userGroup } = await alex.api('POST /api/user-groups', {
    body: { name: 'Juniors', memberIds: [bea.id, chidi.id] },
  });
  const [manager, member] = await Promise.all([
    alex.open('/schedule'),
    bea.open(`/c/${userGroup.groupId}`),
  ]);

  // The form opens on the next half hour, which must not be the time that is typed below.
  await manager.clock.setSystemTime(new Date().setUTCHours(9));
  await button(manager, 'New event').click();
  await field(manager, 'Title').fill('Evening practice');
  await field(manager, 'Type').selectOption('Practice');
  await field(manager, 'Start date').fill('2087-05-06');
  await typeTime(manager, 'Start time', '630pm');
  await typeTime(manager, 'End time', '8');
  await field(manager, 'Repeat').selectOption('Weekly');
  await field(manager, 'Ends').selectOption('After a number');
  await expect(manager.getByText('Every week on Tuesday, 10 times')).toBeVisible();
  await button(manager, 'Juniors').click();
  await expectAccessible(manager);
  await button(manager, 'Create event').click();
  await expect(manager.getByText(/6 May 2087, 18:30\s*–\s*20:00/)).toBeVisible();

  const cards = member.getByRole('region', { name: 'Evening practice' });
  await button(cards, 'Going').click();
  await expect(cards).toContainText('1 going');
  await expect(manager.getByRole('list', { name: 'Going' })).toContainText('Bea Brook');
  await expectAccessible(manager);

  await link(manager, 'Edit').click();
  await field(manager, 'Start date').fill('2087-05-08');
  await button(manager, 'Save').click();
  await choose(manager, 'This date only');
  await button(manager.getByRole('alertdialog'), 'Save').click();
  await expect(cards).toHaveText([/8 May 2087.*1 going/, /8 May 2087.*1 going/]);
  await expect(manager.getByText(/8 May 2087, 18:30/)).toBeVisible();

  await button(manager, 'Export').click();
  const saved = manager.waitForEvent('download');
  await manager.getByRole('menuitem', { name: 'Text list' }).click();
  expect(await readFile(await (await saved).path(), 'utf8')).toMatch(
    /Thu 8 May, 18:30\s+Going \(1\)\s+Bea Brook\s+Maybe \(0\)\s+Not Going \(0\)\s+No Response \(1\)\s+Chidi Costa\s+$/,
  );
});

test('the views follow changes live, filter, and step by swipe or button', async ({ newTeam }) => {
  const [alex, bea] = (await newTeam()).people;
  await plan(alex, { title: 'Mountain run', tracksAvailability: true });
  const page = await bea.open('/schedule?view=day&date=2087-05-06');
  const [run, talk] = ['Mountain run', 'Tactics'].map((name) => page.getByRole('link', { name }));
  await expect(run).toBeVisible();
  await plan(alex, { title: 'Tactics', start: '2087-05-06T18:30' });
  await expect(talk).toBeVisible();
  const [left, right] = [await run.boundingBox(), await talk.boundingBox()];
  expect(left.x + left.width).toBeLessThanOrEqual(right.x);

  if (!isPhone(page)) {
    await choose(page, 'Week');
    await expect(link(page, 'Friday, 9 May 2087')).toBeVisible();
    await expect(page.getByRole('region', { name: 'Tuesday' }).getByRole('link')).toHaveCount(2);
    await expect(run).toHaveCount(1);
  }
  await choose(page, 'Month');
  await expectAccessible(page);
  if (isPhone(page)) {
    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      screen.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x: 300, y: 300 });
    await touch('touchMove', { x: 100, y: 305 });
    await touch('touchEnd');
  } else {
    await button(page, 'Next month').click();
  }
  await expect(heading(page, 'June 2087')).toBeVisible();

  await page.clock.setFixedTime('2087-05-01T09:00Z');
  await page.goto('/schedule?view=agenda');
  if (isPhone(page)) await button(page, 'Search and filter').click();
  await page.getByRole('searchbox').fill('mount');
  await expect(talk).toBeHidden();
  await expect(run).toBeVisible();
  await page.getByRole('searchbox').fill('"mount"');
  await expect(heading(page, 'No events match')).toBeVisible();
  await page.getByRole('searchbox').clear();
  await expect(talk).toBeVisible();

  await link(page, '1 event waits for your answer').click();
  await expect(heading(page, 'To answer')).toBeVisible();
  await button(page, 'Maybe').click();
  await expect(page.getByText('You have answered everything.')).toBeVisible();
});

test("an edit keeps the exact minutes, and shows another manager's change before saving over it", {
  tag: '@desktop',
}, async ({ newTeam, expectErrors }) => {
  expectErrors(/status of 409/);
  const [alex] = (await newTeam()).people;
  const { id } = await plan(alex);
  const page = await alex.open(`/schedule/edit/${id}`);
  await page.getByRole('combobox', { name: 'End time' }).click();
  await page.getByRole('option', { name: '19:30' }).click();
  await field(page, 'Title').fill('Drills');
  await alex.api('PATCH /api/schedule/events/:id', { params: { id }, body: { location: 'Hall' } });
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('someone else changed the place');
  await button(page, 'Save').click();
  await expect(heading(page, 'Drills')).toBeVisible();
  await expect(link(page, 'Hall')).toBeVisible();
  await expect(page.getByText(/18:07\s*–\s*19:30/)).toBeVisible();
});

test('an import asks about an ambiguous date, and gives a reason for a bad row', {
  tag: '@desktop',
}, async ({ newTeam, expectErrors }) => {
  expectErrors(/status of 400 .*\/api\/schedule\/import/);
  const [alex] = (await newTeam()).people;
  const page = await alex.open('/schedule/import');
  const buffer = Buffer.from('Title,Date,Time\nDerby,03/04/2087,14:30\nLate,05/04/2087,27:00\n');
  await page.locator('input[type=file]').setInputFiles({
    name: 'season.csv',
    mimeType: 'text/csv',
    buffer,
  });
  await choose(page, 'Month first');
  await button(page, 'Coaches').click();
  await choose(page, 'Day first');
  await expect(page.getByText(/Line 3: .*27:00/)).toBeVisible();
  await expect(button(page, 'Coaches')).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'Add 1 event').click();
  await expect(heading(page, 'April 2087')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Derby' })).toBeVisible();
});

test('a waiting list moves up, the silent are reminded, and a cancelled event stays in sight', {
  tag: '@phone',
}, async ({ newTeam }) => {
  const [alex, bea] = (await newTeam()).people;
  const { id } = await plan(alex, { tracksAvailability: true, capacity: 1 });
  const [manager, member] = await Promise.all(
    [alex, bea].map((person) => person.open(`/schedule/event/${id}`)),
  );
  const listed = (name) => manager.getByRole('list', { name, exact: true });

  await button(manager, 'Going').click();
  await expect(member.getByText('1 of 1 going')).toBeVisible();
  await button(member, 'Going').click();
  await field(member, 'Note for the managers').fill('Ten minutes late');
  await button(member, 'Save note').click();
  await expect(listed('Waiting List')).toContainText('Bea BrookTen minutes late');
  await button(manager, 'Not Going').click();
  await expect(button(member, 'Going')).toHaveAttribute('aria-pressed', 'true');
  await button(manager, 'Remind them').click();
  await expect(manager.getByText('Reminded 1 person')).toBeVisible();

  await button(manager, 'More').click();
  await manager.getByRole('menuitem', { name: 'Cancel event' }).click();
  await button(manager, 'Call off').click();
  await expect(member.getByText('This event is cancelled.')).toBeVisible();
  await member.goto('/schedule?date=2087-05-06');
  await expect(member.getByRole('link', { name: 'Practice' })).toContainText('Cancelled');
});

test('a manager adds an event type, and makes a calendar link that stops when turned off', {
  tag: '@phone',
}, async ({ newTeam }) => {
  const [alex] = (await newTeam()).people;
  await plan(alex, {});
  const page = await alex.open('/settings/event-types');
  await button(page, 'New type').click();
  await field(page, 'Name').fill('Social');
  await field(page, 'Pink').check();
  await button(page, 'Save').click();
  await expect(page.getByRole('list', { name: 'Event types' })).toContainText('Social');

  await page.goto('/settings/calendar-feed');
  await button(page, 'Make my link').click();
  const feed = await field(page, 'Your private link').inputValue();
  expect(await (await loopbackFetch(feed)).text()).toContain('SUMMARY:Practice');
  await button(page, 'Turn off').click();
  await button(page.getByRole('alertdialog'), 'Turn off').click();
  await expect(button(page, 'Make my link')).toBeVisible();
  expect((await loopbackFetch(feed)).status).toBe(404);
});

test('the form saves what it shows when typed key by key, and asks before it is left', {
  tag: '@desktop',
}, async ({ newTeam }) => {
  const [alex] = (await newTeam()).people;
  const { id } = await plan(alex, { end: '2087-05-07T19:00', rrule: 'FREQ=WEEKLY;BYDAY=TU,TH' });
  const page = await alex.open(`/schedule/event/${id}?at=${practice.start}`);
  await link(page, 'Edit').click();
  await page.getByRole('combobox', { name: 'End time' }).click();
  await page.keyboard.type('20:00');
  await page.keyboard.press('Tab');
  await expect(field(page, 'End date')).toHaveValue('2087-05-07');
  for (const day of ['01', '14']) await field(page, 'Start date').fill(`2087-05-${day}`);
  await expect(page.getByText('Every week on Wednesday and Thursday')).toBeVisible();

  await link(page, 'Inbox').click();
  await button(page.getByRole('alertdialog'), 'Cancel').click();
  await button(page, 'Save').click();
  await choose(page, 'All dates');
  await button(page.getByRole('alertdialog'), 'Save').click();
  await expect(link(page, 'Edit')).toBeVisible();
  await expect(page.getByText('Every week on Wednesday and Thursday')).toBeVisible();

  await page.goto(`/schedule/event/${id}?at=${practice.start}`);
  await link(page, 'Show the next date').click();
  await link(page, 'Edit').click();
  await field(page, 'Title').fill('Never mind');
  await page.evaluate(() => history.back());
  await button(page.getByRole('alertdialog'), 'Leave').click();
  await expect(heading(page, 'Practice')).toBeVisible();
});

test("a new event is in the workspace's zone, and one can drop out late with a note", {
  tag: '@phone',
}, async ({ newTeam }) => {
  const [alex, bea] = (await newTeam()).people;
  await alex.api('PATCH /api/settings', { body: { timeZone: 'Europe/Berlin' } });
  const page = await alex.open('/schedule/new');
  await expect(page.getByText('These are the times in Europe/Berlin.')).toBeVisible();

  const tomorrow = new Date(Date.now() + 86_400_000).toISOString().slice(0, 10);
  const times = { start: `${tomorrow}T18:00`, end: `${tomorrow}T19:00` };
  const event = await plan(alex, { ...times, tracksAvailability: true, deadlineMinutes: 10_080 });
  const answers = [{ eventId: event.id, recurrenceId: event.start, status: 'going' }];
  await alex.api('PUT /api/schedule/answers', { body: { answers, userId: bea.id } });
  await page.goto(`/schedule/event/${event.id}`);
  const member = await bea.open(`/schedule/event/${event.id}`);
  await button(member, 'I can no longer go').tap();
  await field(member, 'Note for the managers').fill('Sore knee');
  await button(member, 'Drop out').tap();
  await expect(page.getByRole('list', { name: 'Not Going' })).toContainText('Sore knee');
});
