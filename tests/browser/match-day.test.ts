import { readFile } from 'node:fs/promises';
import { button } from './support/chat.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

const field = (page, name) => page.getByLabel(name, { exact: true });
const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

async function fromMenu(page, name) {
  await button(page, 'More').click();
  await page.getByRole('menuitem', { name }).click();
}

/** Bea coaches Chidi and the fourth person, who have a match in some days. */
async function matchIn(days, newTeam, fields = {}) {
  const [alex, coach, ...players] = (await newTeam({ users: 4 })).people;
  const { userGroup: team } = await alex.api('POST /api/user-groups', {
    body: { name: 'Under 12', memberIds: players.map(({ id }) => id), coachIds: [coach.id] },
  });
  const times = {
    start: `${inDays(days)}T10:00`,
    end: `${inDays(days)}T11:30`,
    timeZone: 'Europe/London',
  };
  const { event } = await coach.api('POST /api/schedule/events', {
    body: {
      title: 'League match',
      ...times,
      userGroupIds: [team.id],
      tracksAvailability: true,
      ...fields,
    },
  });
  return { alex, coach, players, team, event, path: `/schedule/event/${event.id}` };
}

test('a coach runs a match from its details to its result and the season’s totals', async ({
  newTeam,
}) => {
  const { coach, players, path } = await matchIn(1, newTeam);
  const [bea, chidi] = await Promise.all([coach.open(path), players[0].open(path)]);

  await bea.getByRole('link', { name: 'Edit' }).click();
  await button(bea, 'Opponent, kit or meeting time').click();
  await field(bea, 'Opponent').fill('Rovers');
  await field(bea, 'Home or away').selectOption('Away');
  await field(bea, 'Meet').selectOption('45 min before');
  await button(bea, 'Save').click();
  await expect(chidi.getByText('Away against Rovers')).toBeVisible();
  await expect(chidi.getByText(/Meet at 0?9:15/)).toBeVisible();
  await button(chidi, 'Going').click();

  await fromMenu(bea, 'Attach a file');
  await bea
    .getByRole('dialog')
    .locator('input[type=file]')
    .setInputFiles({ name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('4-4-2') });
  await expect(chidi.getByRole('list', { name: 'Files' })).toContainText('plan.txt');

  await fromMenu(bea, 'Pick the squad');
  await button(bea, 'Pick all').click();
  await button(bea, 'Save and tell them').click();
  await expect(chidi.getByRole('list', { name: 'Squad' })).toContainText('Chidi Costa');

  await fromMenu(bea, 'Add a duty');
  await field(bea, 'What needs doing?').fill('Oranges');
  await button(bea, 'Save').click();
  await button(chidi, 'I will do it').click();
  await expect(bea.getByRole('list', { name: 'Oranges' })).toContainText(/Full.*Chidi Costa/);

  await fromMenu(chidi, 'Offer a lift');
  await field(chidi, 'From where, and when?').fill('From the school');
  await button(chidi, 'Save').click();
  await button(bea, 'Take a seat').click();
  await expect(chidi.getByText('2 seats free')).toBeVisible();
  await expectAccessible(chidi);

  await fromMenu(bea, 'Take attendance');
  const marks = bea.getByRole('group', { name: 'Chidi Costa' });
  await expect(button(marks, 'Present')).toHaveAttribute('aria-pressed', 'true');
  await button(marks, 'Late').click();
  await button(bea, 'Save attendance').click();
  await expect(bea.getByText('1 late')).toBeVisible();

  await fromMenu(bea, 'Add the result');
  await field(bea, 'How did it end?').fill('Won 3–1');
  await button(bea, 'Save').click();
  await expect(chidi.getByText('Won 3–1')).toBeVisible();

  await bea.goto('/schedule');
  await fromMenu(bea, 'Attendance');
  await expect(bea.getByRole('list', { name: 'By player' })).toContainText(/Chidi Costa100%1 late/);
  await expectAccessible(bea);
  const saved = bea.waitForEvent('download');
  await bea.getByRole('link', { name: 'Export as a spreadsheet' }).click();
  expect(await readFile(await (await saved).path(), 'utf8')).toContain('Costa,Chidi,0,1,0,0,late');
});

test('a match is found, duplicated, called off with a reason, and filtered by team', {
  tag: '@desktop',
}, async ({ newTeam }) => {
  const { alex, coach, event } = await matchIn(2, newTeam, { opponent: 'Rovers' });
  const { start, end, timeZone } = event;
  await alex.api('POST /api/schedule/events', {
    body: { title: 'Club fair', start, end, timeZone },
  });
  const page = await coach.open('/search?q=rov');
  await page.getByRole('list', { name: 'Events' }).getByRole('link').click();

  await fromMenu(page, 'Duplicate');
  await expect(field(page, 'Opponent')).toHaveValue('Rovers');
  await expect(field(page, 'Start date')).toHaveValue(inDays(9));
  await page.getByRole('combobox', { name: 'Start time' }).fill('6.30');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Escape');
  await button(page, 'Create event').click();
  await expect(page.getByText(/18:30\s*–\s*20:00/)).toBeVisible();

  await fromMenu(page, 'Cancel event');
  await field(page, 'Reason').fill('Frozen pitch');
  await button(page, 'Call off').click();
  await expect(page.getByText('This event is cancelled: Frozen pitch')).toBeVisible();

  await page.goto('/schedule?view=agenda');
  await expect(page.getByRole('link', { name: /Club fair/ })).toBeVisible();
  await field(page, 'Team').selectOption('Under 12');
  await expect(page.getByRole('link', { name: /Club fair/ })).toBeHidden();
  await expect(page.getByRole('link', { name: /Under 12 · Against Rovers/ })).toHaveCount(2);
});

test('an away period answers for a match, until it is removed', { tag: '@phone' }, async ({
  newTeam,
}) => {
  const { coach, players, path } = await matchIn(3, newTeam);
  const [bea, chidi] = await Promise.all([coach.open(path), players[0].open('/schedule')]);
  await fromMenu(chidi, 'Away periods');
  await field(chidi, 'Last day').fill(inDays(5));
  await field(chidi, 'Note for the coach').fill('In Spain');
  await button(chidi, 'Add away period').click();
  await expect(bea.getByRole('list', { name: 'Not Going' })).toContainText('In Spain');
  await chidi.getByRole('button', { name: /^Remove/ }).click();
  await expect(bea.getByRole('list', { name: 'Not Going' })).toBeHidden();
});

test('with no signal a match opens, and an answer waits through a restart', {
  tag: '@phone',
}, async ({ newTeam }) => {
  const { coach, players, event } = await matchIn(2, newTeam, { kit: 'Blue' });
  const page = await players[0].open('/', { serviceWorkers: 'allow' });
  const isReady = async () => {
    const database = await new Promise((resolve) => {
      indexedDB.open('keyval-store').onsuccess = ({ target }) => resolve(target.result);
    });
    const keys = await new Promise((resolve) => {
      database.transaction('keyval').objectStore('keyval').getAllKeys().onsuccess = ({ target }) =>
        resolve(target.result);
    });
    return keys.some((key) => key.endsWith('schedule'));
  };
  await expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null), {
      timeout: 30_000,
    })
    .toBe(true);
  await expect.poll(() => page.evaluate(isReady)).toBe(true);

  await page.context().setOffline(true);
  await page.goto('/schedule');
  await page.getByRole('link', { name: /League match.*Under 12/ }).click();
  await expect(page.getByText('Kit: Blue')).toBeVisible();
  await button(page, 'Going').click();
  await expect(page.getByText('The answer is saved')).toBeVisible();
  await page.reload();
  await expect(button(page, 'Going')).toHaveAttribute('aria-pressed', 'true');

  await page.context().setOffline(false);
  await expect(page.getByRole('list', { name: 'Going' })).toContainText('Chidi Costa');
  const { occurrence } = await coach.api('GET /api/schedule/events/:id', {
    params: { id: event.id },
  });
  expect(occurrence.availability.counts.going).toBe(1);
});
