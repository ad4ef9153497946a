import { button, link } from './support/chat.ts';
import { expect, expectAccessible, PASSWORD, test } from './support/fixtures.ts';

const field = (scope, name) => scope.getByLabel(name, { exact: true });
const row = (page, list, name) =>
  page.getByRole('list', { name: list }).getByRole('link', { name });
/** The input itself is hidden behind its drawn box. */
const tick = (scope, name) => scope.locator('label', { hasText: name }).click();

async function choosePassword(page, submit) {
  await field(page, 'Password').fill(PASSWORD);
  await field(page, 'Repeat it').fill(PASSWORD);
  await button(page, submit).click();
}

test('an admin imports people and builds a roster, and an invited person lands in it', async ({
  newTeam,
  visit,
  expectErrors,
}) => {
  expectErrors(/status of 400 .*\/api\/users\/import/, /status of 410 .*\/api\/auth\/link/);
  const {
    url,
    people: [admin],
  } = await newTeam();
  const page = await admin.open('/settings/people/import');
  const csv = [
    'E-Mail;First name;Last name;Born;Group',
    'zoe@example.org;Zoë;Müller;03/04/1990;Parents',
    'tom@example.org;Tom;Okafor;;Players',
    'nobody;No;Body;;',
  ].join('\r\n');
  const file = { name: 'club.csv', mimeType: 'text/csv', buffer: Buffer.from(csv, 'latin1') };
  await page.locator('input[type=file]').setInputFiles(file);
  await page.getByText('Day first').click();
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText(
    'is not an email address',
  );
  await expectAccessible(page);
  await button(page, 'Import 2 people').click();
  await link(page, 'See everyone').click();
  await page.getByRole('searchbox').fill('muller');
  await expect(page.getByRole('list', { name: 'People' }).getByRole('link')).toHaveText([
    /Zoë Müller/,
  ]);

  await page.goto('/settings/groups');
  await button(page, 'New team').click();
  await field(page, 'Name').fill('Under 12s');
  await button(page, 'Create').click();
  await button(page, 'Edit roster').click();
  for (const name of ['Zoë Müller', 'Bea Brook']) await tick(page.getByRole('dialog'), name);
  await button(page, 'Save roster').click();
  await row(page, 'Roster', 'Zoë Müller').click();
  await page.getByRole('button', { name: 'Make an invitation link' }).click();
  const invitation = await field(page, 'Personal link').inputValue();

  const zoe = await visit(invitation);
  await expect(zoe.getByRole('heading', { name: 'Welcome, Zoë' })).toBeVisible();
  await choosePassword(zoe, 'Join');
  await expect(zoe.getByRole('link', { name: 'General Chat' })).toBeVisible();
  await zoe.goto(`${url}/groups`);
  const conversations = zoe.getByRole('link', { name: /Coaches|Parents|Players|Under 12s/ });
  await expect(conversations).toHaveText([/Under 12s/, /Parents/]);
  await conversations.first().click();
  await expect(zoe.getByRole('region', { name: 'Message history' })).toContainText(
    'added 2 people',
  );

  await zoe.goto(invitation);
  await expect(zoe.getByRole('heading', { name: 'This link no longer works' })).toBeVisible();
});

test('a stranger asks to join by a link, is approved, and is signed out when suspended', {
  tag: '@phone',
}, async ({ newTeam, visit, expectErrors }) => {
  expectErrors(/status of 401/);
  const {
    people: [admin],
  } = await newTeam();
  const page = await admin.open('/settings/groups');
  await row(page, 'Teams', 'Players').click();
  await button(page, 'New link').click();
  await button(page, 'Make link').click();
  const dialog = page.getByRole('dialog', { name: 'Join Players' });
  await expect(dialog.getByRole('img', { name: 'QR code' })).toBeVisible();
  const eve = await visit(await field(dialog, 'Join link').inputValue());
  await button(page, 'Close').click();

  await field(eve, 'First name').fill('Eve');
  await field(eve, 'Email').fill('eve@example.org');
  await expectAccessible(eve);
  await choosePassword(eve, 'Ask to join');
  await button(page, 'Approve Eve').click();
  await row(page, 'Roster', 'Eve').click();

  await link(eve, 'Go to sign-in').click();
  await expect(button(eve, 'Sign in')).toBeVisible();
  await field(eve, 'Email').fill('eve@example.org');
  await field(eve, 'Password').fill(PASSWORD);
  await button(eve, 'Sign in').click();
  await expect(eve.getByRole('link', { name: 'General Chat' })).toBeVisible();

  await page.getByRole('button', { name: /^Suspend/ }).click();
  await button(page.getByRole('alertdialog'), 'Suspend').click();
  await expect(button(eve, 'Sign in')).toBeVisible();
});

test('someone crops a photo and takes a display name', { tag: '@phone' }, async ({ newTeam }) => {
  const {
    people: [admin, bea],
  } = await newTeam();
  const page = await bea.open('/settings/profile');
  await field(page, 'Display name').fill('Keeper');
  await button(page, 'Save').click();
  const picture = { name: 'me.png', mimeType: 'image/png', buffer: await page.screenshot() };
  await page.locator('input[type=file]').setInputFiles(picture);
  await field(page, 'Zoom').fill('2');
  await button(page, 'Use photo').click();
  await expect(button(page, 'Remove')).toBeVisible();
  await expectAccessible(page);

  const { user } = await admin.api('GET /api/users/:id', { params: { id: bea.id } });
  expect(user.displayName).toBe('Keeper');
  const shape = (image) => image.naturalWidth / image.naturalHeight;
  await expect
    .poll(() => page.locator(`img[src="${user.avatarUrl}"]:visible`).last().evaluate(shape))
    .toBe(1);
});

test('someone who forgot their password reaches the admins', { tag: '@phone' }, async ({
  newTeam,
  visit,
}) => {
  const {
    url,
    people: [admin],
  } = await newTeam();
  const page = await visit(url);
  await link(page, 'Forgot password').click();
  await expect(page.getByText('A manager of your team')).toBeVisible();
  await link(page, 'Contact an admin').click();
  await field(page, 'Your name').fill('Kim');
  await field(page, 'Email').fill('kim@example.org');
  await field(page, 'Message').fill('<img src=x onerror=alert(1)>');
  await button(page, 'Send').click();
  await expect(page.getByRole('heading', { name: 'Message sent' })).toBeVisible();
  const inbox = await admin.open('/settings/contact-messages');
  await expect(inbox.getByText('<img src=x onerror=alert(1)>')).toBeVisible();
});
