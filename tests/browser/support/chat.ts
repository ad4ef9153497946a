import { expect } from '@playwright/test';

export const isPhone = (page) => page.viewportSize().width < 760;
export const history = (page) => page.getByRole('region', { name: 'Message history' });
export const composer = (page) => page.getByRole('textbox', { name: 'Message', exact: true });
export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const link = (scope, name) => scope.getByRole('link', { name, exact: true });

/** A time zone in which it is about noon, so that today does not end during a test. */
export function zoneAtNoon() {
  const behind = new Date().getUTCHours() - 12;
  return `Etc/GMT${behind < 0 ? '' : '+'}${behind}`;
}

/** The last message on screen that holds this text. */
export function message(page, text) {
  return history(page).getByRole('article').filter({ hasText: text }).last();
}

export function sidebarRow(page, name) {
  return page.getByRole('navigation', { name: 'Messages' }).getByRole('link', { name });
}

export async function say(page, text) {
  await composer(page).fill(text);
  if (isPhone(page)) await button(page, 'Send').tap();
  else await composer(page).press('Enter');
  await expect(composer(page)).toHaveValue('');
}

export async function post(person, groupId, body) {
  const reply = await person.api('POST /api/messages/group/:groupId', {
    params: { groupId },
    body: typeof body === 'string' ? { content: body } : body,
  });
  return reply.message;
}

/** Puts a finger on the end of a message, pulls it right by these steps, and holds it `until`. */
export async function touch(page, row, { pulls = [], until }) {
  const screen = await page.context().newCDPSession(page);
  const send = (type, touchPoints) =>
    screen.send('Input.dispatchTouchEvent', { type, touchPoints });
  const time = row.locator('time');
  // A row moves up when "Seen by" or a message arrives below it, and then the finger aims again.
  await expect(async () => {
    await time.scrollIntoViewIfNeeded();
    const { x, y } = await time.boundingBox();
    const landing = await time.evaluateHandle((target) => {
      const landing = { isOnTarget: false };
      const note = ({ clientY }) => {
        landing.isOnTarget = Math.abs(target.getBoundingClientRect().y - clientY) < 2;
      };
      addEventListener('pointerdown', note, { capture: true, once: true });
      return landing;
    });
    // Sent together, since a pause before the first pull would make it a long press.
    await Promise.all([
      send('touchStart', [{ x, y }]),
      ...pulls.map((right) => send('touchMove', [{ x: x + right, y }])),
    ]);
    const { isOnTarget } = await landing.jsonValue();
    if (!isOnTarget) await send('touchCancel', []);
    expect(isOnTarget).toBe(true);
  }).toPass({ timeout: 15_000 });
  await until?.();
  await send('touchEnd', []);
  await screen.detach();
}

/** Opens a message's menu as each device does: by holding it, or from the buttons beside it. */
export async function openActions(page, text) {
  const row = message(page, text);
  const menu = page.getByRole('dialog', { name: 'Message actions' });
  await expect(button(row, 'Message actions')).toBeAttached();
  if (isPhone(page)) await touch(page, row, { until: () => menu.waitFor() });
  else await button(row, 'Message actions').click();
  return menu;
}

export async function act(page, text, action) {
  const menu = await openActions(page, text);
  await menu.getByRole('menuitem', { name: action, exact: true }).click();
}

/** A phone shows one pane, so the list is a step back. */
export async function showSidebar(page) {
  if (isPhone(page)) await button(page, 'Back').click();
}
