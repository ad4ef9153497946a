import { button, history, message, post } from './support/chat.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

/**
 * Scrolls to one end in long strides until a numbered message shows. Reports the most rows that
 * were ever in the page, and whether the numbers on them ever skipped one.
 */
function scrollUntil(page, direction, number) {
  return history(page).evaluate(
    async (scroller, [sign, wanted]) => {
      const result = { mostRows: 0, hasGap: false };
      for (;;) {
        const rows = [...scroller.querySelectorAll('article')];
        const numbers = rows
          .map((row) => Number(/#(\d+)$/.exec(row.querySelector('p').textContent)?.[1]))
          .filter(Boolean);
        result.mostRows = Math.max(result.mostRows, rows.length);
        result.hasGap ||= numbers.some((each, at) => each !== numbers[0] + at);
        if (numbers.includes(wanted)) return result;
        scroller.scrollTop += sign * 5_000;
        await new Promise(requestAnimationFrame);
      }
    },
    [direction === 'up' ? -1 : 1, number],
  );
}

const numbered = (page, number) => history(page).getByText(new RegExp(`#${number}$`));

test('scrolling through 10,000 messages keeps under 200 rows in the page', async ({ newTeam }) => {
  const { groupId, people } = await newTeam({ messages: 10_000 });
  const bea = await people[1].open(`/c/${groupId}`);
  await expect(numbered(bea, 10_000)).toBeInViewport();

  const up = await scrollUntil(bea, 'up', 1);
  expect(up.hasGap).toBe(false);
  expect(up.mostRows).toBeLessThan(200);

  await post(people[0], groupId, 'Anyone there?');
  await expect(bea).toHaveTitle(/^\(1\)/);
  await expectAccessible(bea);
  await button(bea, 'Jump to latest').click();
  await expect(message(bea, 'Anyone there?')).toBeInViewport();
  await expect(bea).toHaveTitle(/^General Chat/);
});

test('the history keeps its place as pages arrive, and jumps to far messages', async ({
  newTeam,
}) => {
  const { groupId, people } = await newTeam({ messages: 900 });
  const [alex] = people;
  const bea = await people[1].open(`/c/${groupId}`);
  await expect(numbered(bea, 900)).toBeInViewport();

  await test.step('a reader who has scrolled up a little is not pulled back by a message', async () => {
    await history(bea).evaluate(async (scroller) => {
      scroller.scrollTop -= 100;
      await new Promise((resolve) => scroller.addEventListener('scrollend', resolve));
    });
    await post(alex, groupId, 'A late arrival');
    await expect(button(bea, 'Jump to latest')).toBeVisible();
    await expect(message(bea, 'A late arrival')).not.toBeInViewport();
  });

  await test.step('an older page moves nothing on screen', async () => {
    const held = Promise.withResolvers();
    await bea.route(/before=/, held.resolve, { times: 1 });
    await history(bea).evaluate((scroller) => scroller.scrollTo(0, 300));
    const route = await held.promise;
    await expect(numbered(bea, 858)).toBeInViewport();
    const top = async () => (await numbered(bea, 858).boundingBox()).y;
    const before = await top();
    await route.continue();
    await expect
      .poll(() => history(bea).evaluate((scroller) => scroller.scrollTop))
      .toBeGreaterThan(1_500);
    await expect.poll(async () => Math.abs((await top()) - before)).toBeLessThan(2);
  });

  await test.step('a quote leads to an original far back, and scrolling leads home', async () => {
    const { messages } = await alex.api('GET /api/search', { query: { q: '"100"' } });
    await post(alex, groupId, { content: 'As I said', replyToId: messages[0].id });
    await button(bea, 'Jump to latest').click();
    await message(bea, 'As I said').getByRole('button', { name: '#100' }).click();
    await expect(numbered(bea, 100)).toBeInViewport();
    await expect(numbered(bea, 101)).toBeInViewport();
    expect((await scrollUntil(bea, 'down', 900)).hasGap).toBe(false);
  });

  await test.step('a conversation opens at its first unread message', async () => {
    await bea.goto('/');
    for (let count = 1; count <= 70; count++) await post(alex, groupId, `Unread ${count}.`);
    await expect(bea).toHaveTitle(/^\(7\d\)/);
    await bea.getByRole('link', { name: 'General Chat' }).click();
    await expect(history(bea).getByText('New messages')).toBeInViewport();
    await expect(message(bea, 'Unread 1.')).toBeInViewport();
    await expect(bea).toHaveTitle(/^\([456]\d\)/);
  });
});

test('messages take touches while the list follows an arrival', { tag: '@phone' }, async ({
  newTeam,
}) => {
  const { groupId, people } = await newTeam({ messages: 40 });
  await post(people[1], groupId, 'Hold me');
  const page = await people[1].open(`/c/${groupId}`);
  const time = message(page, 'Hold me').locator('time');
  await expect(time).toBeInViewport();
  const isHit = await time.evaluateHandle((target) => {
    const isHit = [];
    async function aim() {
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      const { x, y } = target.getBoundingClientRect();
      isHit.push(target.closest('article').contains(document.elementFromPoint(x, y)));
    }
    addEventListener('scroll', aim, { capture: true });
    return isHit;
  });

  await post(people[0], groupId, 'One more');
  await expect.poll(() => isHit.jsonValue()).not.toEqual([]);
  expect(await isHit.jsonValue()).not.toContain(false);
});
