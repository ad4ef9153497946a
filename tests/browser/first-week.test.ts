import { createApi } from '@rookery/client';
import { loopbackFetch } from '@rookery/stack';
import { button, composer, history, link, message, post } from './support/chat.ts';
import { expect, expectAccessible, PASSWORD, test } from './support/fixtures.ts';

const COACH = 'coach@example.org';
const field = (page, name) => page.getByLabel(name, { exact: true });
const heading = (page, name) => page.getByRole('heading', { name, exact: true });
const tab = (page, name) =>
  page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name });

/** A workspace as the operator makes it, with nobody in it but its admin. Returns its address. */
async function emptyWorkspace({ url, hostAdminKey }) {
  const slug = `new-${crypto.randomUUID().slice(0, 8)}`;
  const headers = { 'x-host-admin-key': hostAdminKey };
  await createApi({ url, headers, fetch: loopbackFetch })('POST /api/host/tenants', {
    body: { slug, name: 'Rookery', plan: 'team', adminEmail: COACH, adminPass: PASSWORD },
  });
  return url.replace('//', `//${slug}.`);
}

/** Each tap, each field that is filled in and each choice from a list is one step. */
function countingSteps() {
  const steps = [];
  const counted =
    (action) =>
    (target, ...rest) => {
      steps.push(`${action} ${target}`);
      return target[action](...rest);
    };
  return {
    steps,
    tap: counted('tap'),
    fill: counted('fill'),
    choose: counted('selectOption'),
    pick: counted('setFiles'),
  };
}

async function signIn(page, email) {
  await field(page, 'Email').fill(email);
  await field(page, 'Password').fill(PASSWORD);
  await button(page, 'Sign in').click();
}

test('a coach gets from an empty workspace to match day in at most 30 steps', {
  tag: '@phone',
}, async ({ deployment, visit, expectErrors }) => {
  expectErrors(/status of 403 .*\/api\/auth\/login/);
  const url = await emptyWorkspace(deployment);
  const page = await visit(url, { permissions: ['clipboard-read', 'clipboard-write'] });
  const { steps, tap, fill, choose, pick } = countingSteps();

  await fill(field(page, 'Email'), COACH);
  await fill(field(page, 'Password'), PASSWORD);
  await tap(button(page, 'Sign in'));
  await fill(field(page, 'Your name'), 'Maya Okafor');
  await fill(field(page, 'Club name'), 'Hillcrest Harriers');
  await fill(field(page, 'First team'), 'Under 12s');
  await expect(page.getByRole('switch', { name: 'Safeguarding' })).toBeChecked();
  await expectAccessible(page);
  await tap(button(page, 'Continue'));
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  await expect(page.getByText('Others cannot open this link')).toBeVisible();
  await expectAccessible(page);
  await tap(button(page, 'Copy'));
  await expect(page.getByText('Copied', { exact: true })).toBeVisible();

  const token = new URL(await page.evaluate(() => navigator.clipboard.readText())).hash.slice(1);
  for (let n = 1; n <= 20; n++) {
    const body = {
      token,
      email: `parent${n}@example.org`,
      firstName: `Parent ${n}`,
      password: PASSWORD,
    };
    await createApi({ url, fetch: loopbackFetch })('POST /api/join/new', { body });
  }
  const parent = await visit(url);
  await signIn(parent, 'parent7@example.org');
  await expect(parent.getByRole('alert')).toContainText('waiting for approval');

  // The coach opens the app again that evening. From here on each screen must offer the next step.
  await page.goto('/');
  await expect(page.getByText('20 people are waiting to join Under 12s')).toBeVisible();
  await tap(link(page, 'Review'));
  await tap(button(page, 'Approve all 20'));
  await expect(heading(page, 'Waiting for approval')).toBeHidden();

  for (const [type, title, date, time] of [
    ['Practice', 'First practice', '2087-05-06', '6pm'],
    ['Game', 'Cup match', '2087-05-10', '10am'],
  ]) {
    await tap(link(page, 'Schedule an event'));
    await fill(field(page, 'Title'), title);
    await choose(field(page, 'Type'), type);
    await fill(field(page, 'Start date'), date);
    await fill(page.getByRole('combobox', { name: 'Start time' }), time);
    await tap(button(page, 'Create event'));
    await expect(heading(page, 'Answers')).toBeVisible();
    await tap(button(page, 'Back'));
  }

  await tap(link(page, 'Open the conversation'));
  await fill(composer(page), 'Welcome! Here are the fixtures, the kit list and the rota.');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    tap(button(page, 'Attach files')),
  ]);
  const names = ['fixtures.txt', 'kit.txt', 'rota.txt'];
  await pick(
    chooser,
    names.map((name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) })),
  );
  await tap(button(page, 'Send'));
  await expect(composer(page)).toHaveValue('');
  test.info().annotations.push({ type: 'steps', description: String(steps.length) });
  expect(steps.length, steps.join('\n')).toBeLessThanOrEqual(30);

  await button(parent, 'Sign in').click();
  await expect(parent.getByRole('navigation', { name: 'Team Messages' })).toContainText(
    'Hillcrest Harriers',
  );
  await parent.getByRole('link', { name: /Under 12s/ }).click();
  for (const name of names) await expect(message(parent, 'Welcome!')).toContainText(name);
  await expect(history(parent)).toContainText('Maya Okafor added 20 people');
  await expect(parent.getByRole('region', { name: 'First practice' })).toContainText('18:00');
  await expect(parent.getByRole('region', { name: 'Cup match' })).toContainText('10:00');
});

test('the set-up can be skipped for good, and the empty screens lead to a team', {
  tag: '@desktop',
}, async ({ deployment, visit }) => {
  const page = await visit(await emptyWorkspace(deployment));
  await signIn(page, COACH);
  await button(page, 'Skip').click();
  await expect(heading(page, 'Messages')).toBeVisible();
  const settings = page.waitForResponse('**/api/settings');
  await page.reload();
  expect(await (await settings).json()).toMatchObject({ needsSetUp: false });

  await tab(page, 'Team Messages').click();
  await link(page, 'Make or join a team').click();
  await button(page, 'New team').click();
  await field(page, 'Name').fill('Veterans');
  await button(page, 'Create').click();
  await expect(page.getByRole('list', { name: 'Coaches' })).toContainText('Admin');
  await button(page, 'Get a link and QR code').click();

  // A page on plain HTTP has no `navigator.clipboard`.
  await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  const url = await field(page, 'Join link').inputValue();
  await button(page, 'Copy').click();
  await link(page, 'Open the conversation').click();
  await composer(page).press('ControlOrMeta+V');
  await expect(composer(page)).toHaveValue(url);
});

test('a coach runs only their own team, and a newcomer sees its pin and then its history', {
  tag: '@phone',
}, async ({ newTeam }) => {
  const [alex, bea, chidi] = (await newTeam()).people;
  const { userGroup } = await alex.api('POST /api/user-groups', {
    body: { name: 'Juniors', coachIds: [bea.id] },
  });
  const params = await post(bea, userGroup.groupId, 'Kit list');
  await post(bea, userGroup.groupId, 'Old news');
  const coach = await bea.open('/settings');
  await coach.getByRole('link', { name: /^Teams/ }).click();
  await expect(coach.getByRole('list', { name: 'Teams' }).getByRole('link')).toHaveText([
    /Juniors/,
  ]);
  await coach.getByRole('link', { name: /Juniors/ }).click();
  await button(coach, 'Edit roster').click();
  await coach.getByRole('dialog').getByText('Chidi Costa').click();
  await button(coach, 'Save roster').click();

  const newcomer = await chidi.open(`/c/${userGroup.groupId}`);
  await expect(history(newcomer)).toContainText('added');
  await bea.api('PUT /api/messages/:id/pin', { params });
  await expect(message(newcomer, 'Kit list')).toBeVisible();
  await expect(history(newcomer)).not.toContainText('Old news');
  await bea.api('DELETE /api/messages/:id/pin', { params });
  await expect(message(newcomer, 'Kit list')).toBeHidden();

  await coach.getByText('Newcomers see the whole conversation').click();
  await button(coach, 'Save').click();
  await expect(message(newcomer, 'Old news')).toBeVisible();
});

test('an admin invites a pasted list, invites it again, and joins the two lists', {
  tag: '@desktop',
}, async ({ newTeam, visit }) => {
  const [alex] = (await newTeam()).people;
  const { userGroup } = await alex.api('POST /api/user-groups', {
    body: { name: 'Juniors', coachIds: [alex.id] },
  });
  const page = await alex.open(`/settings/groups/${userGroup.id}`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await link(page, 'Invite by email address').click();
  await field(page, 'Names and email addresses').fill(
    'Eve Ash <eve@example.org>\nfinn@example.org',
  );
  await button(page, 'Invite').click();
  await expect(heading(page, 'Invited 2 people')).toBeVisible();
  await page.reload();
  await button(page, 'Add 2 people who never signed in').click();
  await expectAccessible(page);
  await button(page, 'Invite').click();
  await button(page, 'Copy the link for Eve Ash').click();
  await expect(page.getByText('Copied', { exact: true })).toBeVisible();
  const eve = await visit(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(heading(eve, 'Welcome, Eve')).toBeVisible();

  await page.goto('/settings/workspace');
  await page.getByText('One list for all conversations').click();
  await expect(tab(page, 'Team Messages')).toBeHidden();
  await tab(page, 'Messages').click();
  await expect(page.getByRole('navigation', { name: 'Messages' })).toContainText(
    /Juniors.*General Chat/,
  );
});

test("only the operator's workspace links to the host panel", { tag: '@desktop' }, async ({
  deployment,
  newTeam,
  visit,
}) => {
  const { url, operator } = deployment;
  const { token } = await createApi({ url, fetch: loopbackFetch })('POST /api/auth/login', {
    body: operator,
  });
  const page = await visit(`${url}/settings`, { token });
  await page.getByRole('link', { name: /^Host panel/ }).click();
  await expect(page).toHaveURL(/\/host$/);
  const [alex] = (await newTeam()).people;
  expect(await alex.api('GET /api/settings')).toMatchObject({
    hasHostPanel: false,
    needsSetUp: false,
  });
});
