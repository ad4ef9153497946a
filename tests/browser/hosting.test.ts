import { randomBytes } from 'node:crypto';
import sharp from 'sharp';
import { expect, expectAccessible, PASSWORD, test } from './support/fixtures.ts';

const button = (within, name) => within.getByRole('button', { name, exact: true });

async function openPanel(visit, { url, hostAdminKey }, path = '') {
  const panel = await visit(`${url}/host${path}`);
  await panel.getByLabel('Operator key').fill(hostAdminKey);
  await button(panel, 'Unlock').click();
  return panel;
}

test('an operator creates a tenant, and its admin brands it', async ({ deployment, visit }) => {
  const suffix = randomBytes(3).toString('hex');
  const panel = await openPanel(visit, deployment);
  await button(panel, 'New tenant').click();
  await panel.getByLabel('Name', { exact: true }).fill(`Öland Otters ${suffix}`);
  await expect(panel.getByLabel('Slug', { exact: true })).toHaveValue(`oland-otters-${suffix}`);
  await panel.getByLabel("Admin's email").fill('chair@example.org');
  await button(panel, 'Create').click();
  await expect(panel.getByRole('definition')).toHaveCount(3);
  const [url, email, temporary] = await panel.getByRole('definition').allTextContents();
  await button(panel, 'Done').click();
  await panel.getByRole('searchbox').fill(suffix);
  await expect(panel.getByRole('rowheader')).toHaveText([/Öland Otters/]);
  await expectAccessible(panel);

  const admin = await visit(`${url}/settings/branding`);
  await admin.getByLabel('Email').fill(email);
  await admin.getByLabel('Password').fill(temporary);
  await button(admin, 'Sign in').click();
  await admin.getByLabel('New password').fill(PASSWORD);
  await admin.getByLabel('Repeat it').fill(PASSWORD);
  await admin.keyboard.press('Enter');

  const create = { width: 64, height: 64, channels: 3, background: '#c00000' };
  const buffer = await sharp({ create }).png().toBuffer();
  await admin
    .locator('input[type=file]')
    .setInputFiles({ name: 'crest.png', mimeType: 'image/png', buffer });
  await expect(button(admin, 'Replace')).toBeVisible();
  await admin.getByLabel('Name', { exact: true }).fill('The Otters');
  await admin.getByLabel('Accent colour', { exact: true }).fill('FF0');
  await button(admin, 'Save').click();
  await expect(admin).toHaveTitle('Branding · The Otters');
  await expect(admin.locator('link[rel=icon]')).toHaveAttribute('href', /ffff00/);
  await expectAccessible(admin);

  const visitor = await visit(url, { colorScheme: 'dark' });
  await expect(visitor.getByRole('heading', { name: 'The Otters' })).toBeVisible();
  await expect(visitor.locator('main img')).toHaveJSProperty('naturalWidth', 64);
  await expect(button(visitor, 'Sign in')).toHaveCSS('background-color', 'rgb(255, 255, 0)');
});

test('people see their tenant suspended, restored and deleted', { tag: '@desktop' }, async ({
  deployment,
  newTeam,
  visit,
  expectErrors,
}) => {
  expectErrors(/status of 40[134]/, /WebSocket connection/);
  const { slug, people } = await newTeam();
  const member = await people[1].open('/host');
  await expect(member.getByText('There is nothing here')).toBeVisible();
  await member.getByRole('link', { name: 'Go to your messages' }).click();

  const panel = await openPanel(visit, deployment, `/${slug}`);
  const act = async (name) => {
    await panel.getByRole('button', { name: new RegExp(`^${name}`) }).click();
    return panel.getByRole('alertdialog');
  };
  await button(await act('Suspend'), 'Suspend').click();
  await expect(member.getByRole('heading', { name: 'This workspace is suspended' })).toBeVisible();
  await button(await act('Restore'), 'Restore').click();
  await expect(panel.getByRole('alertdialog')).toBeHidden();
  await button(member, 'Try again').click();
  await expect(member.getByRole('link', { name: /General Chat/ })).toBeVisible();

  const dialog = await act('Delete');
  await expect(button(dialog, 'Delete for good')).toBeDisabled();
  await dialog.getByRole('textbox').fill(slug);
  await button(dialog, 'Delete for good').click();
  await expect(member.getByRole('heading', { name: 'There is no workspace here' })).toBeVisible();
});

test('an operator sets a quota, and the admin sees it and meets it', async ({
  deployment,
  newTeam,
  visit,
  expectErrors,
}) => {
  expectErrors(/status of 403 .*\/api\/invitations/);
  const { slug, people } = await newTeam();
  const panel = await openPanel(visit, deployment, `/${slug}`);
  await button(panel, 'Change quotas').click();
  await panel.getByRole('combobox', { name: 'People' }).selectOption('Its own limit');
  await panel.getByLabel('Accounts').fill('3');
  await button(panel.getByRole('dialog'), 'Save').click();
  await expect(panel.getByRole('list', { name: 'Usage' })).toContainText('Limit reached 3 of 3');

  const admin = await people[0].open('/settings/workspace');
  await expect(admin.getByRole('list', { name: 'Usage' })).toContainText('Limit reached 3 of 3');
  await expectAccessible(admin);
  await admin.goto('/settings/people/new');
  await admin.getByLabel('First name').fill('Eve');
  await admin.getByLabel('Email').fill('eve@example.org');
  await admin.keyboard.press('Enter');
  await expect(admin.getByRole('alert')).toContainText('limit is 3 people');
});

test('an admin approves an address that a manager set', { tag: '@desktop' }, async ({
  newTeam,
}) => {
  const [alex, bea, chidi] = (await newTeam()).people;
  const edit = (editor, params, body) => editor.api('PATCH /api/users/:id', { params, body });
  await edit(alex, bea, { role: 'manager' });
  await edit(bea, chidi, { email: 'chidi.new@example.org' });
  await edit(alex, chidi, { role: 'admin' });
  const admin = await alex.open(`/settings/people/${chidi.id}`);
  await button(admin, 'Approve the address').click();
  await expect(admin.getByText('No password link is mailed')).toBeHidden();
});

test("an admin's settings reach a member live, and show in the audit log", {
  tag: '@desktop',
}, async ({ newTeam }) => {
  const [alex, bea] = (await newTeam()).people;
  const member = await bea.open('/');
  await expect(member.getByRole('link', { name: /General Chat/ })).toBeVisible();

  const admin = await alex.open('/settings/workspace');
  await admin.getByText('Channels', { exact: true }).click();
  await expect(member.getByRole('link', { name: /General Chat/ })).toBeHidden();
  await admin.getByLabel('Keep messages').selectOption('1 year');
  await button(admin, 'Delete older messages').click();
  await expect(admin.getByLabel('Keep messages')).toHaveValue('365');
  await expectAccessible(admin);

  await admin.goto('/settings/audit');
  await expect(admin.getByText('Alex Adler switched channels off')).toBeVisible();
  await expect(admin.getByText('Alex Adler chose to keep messages for 365 days')).toBeVisible();
  await member.goto('/settings/help');
  await expect(member.getByRole('heading', { name: 'Install the app' })).toBeVisible();
});
