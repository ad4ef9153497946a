import { readFile } from 'node:fs/promises';
import sharp from 'sharp';
import { button, composer, history, link, message, post } from './support/chat.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

const VIDEO = new URL('../../apps/server/src/files/fixtures/located.mp4', import.meta.url);

async function twoInChannel(newTeam, options) {
  const { people, groupId } = await newTeam();
  const pages = people.slice(0, 2).map((person) => person.open(`/c/${groupId}`, options));
  return { pages: await Promise.all(pages), people, groupId };
}

async function sendFile(page, name, mimeType, buffer) {
  await page.locator('input[type=file]').setInputFiles({ name, mimeType, buffer });
  await composer(page).fill(`Here is ${name}`);
  await button(page, 'Send').click();
  await expect(composer(page)).toHaveValue('');
}

const timeOf = (media) => () => media.evaluate(({ currentTime }) => currentTime);

test('a video plays and seeks in place, and is found again with the photos and files', async ({
  newTeam,
}) => {
  const [alex, bea] = (await twoInChannel(newTeam)).pages;
  const bytes = await readFile(VIDEO);
  const served = bea.waitForResponse(/api\/uploads\/\d+$/);
  await sendFile(alex, 'goal.mp4', 'video/mp4', bytes);

  const video = history(bea).getByLabel('goal.mp4');
  expect((await served).status()).toBe(206);
  await expect.poll(() => video.evaluate(({ duration }) => duration)).toBe(10);
  await video.press('Space');
  await expect.poll(timeOf(video)).toBeGreaterThan(0.3);
  await video.press('Space');
  const shownAt = await video.evaluate(
    (element) =>
      new Promise((resolve) => {
        element.onseeked = () => resolve(element.currentTime);
        element.currentTime = 8;
      }),
  );
  expect(shownAt).toBe(8);

  await test.step('what the browser cannot play downloads, and says so', async () => {
    const unknownCodec = Buffer.from(bytes.toString('latin1').replaceAll('vp09', 'zzzz'), 'latin1');
    await sendFile(alex, 'save.mp4', 'video/mp4', unknownCodec);
    const file = history(bea).getByRole('link', { name: /save\.mp4.*cannot play/ });
    const [download] = await Promise.all([bea.waitForEvent('download'), file.click()]);
    expect(download.suggestedFilename()).toBe('save.mp4');
  });

  await test.step('photos and files', async () => {
    const create = { width: 800, height: 600, channels: 3, background: 'seagreen' };
    await sendFile(alex, 'pitch.png', 'image/png', await sharp({ create }).png().toBuffer());
    await link(bea, 'Conversation details').click();
    await link(bea, 'Photos and files').click();
    const panel = bea.getByRole('complementary', { name: 'Photos and files' });
    await expect(link(panel, 'goal.mp4')).toBeVisible();
    await expectAccessible(bea);
    await button(panel, 'pitch.png').click();
    await expect(bea.getByRole('dialog', { name: 'Picture viewer' })).toBeVisible();
    await bea.keyboard.press('Escape');

    await panel.getByText('Files', { exact: true }).click();
    await expect(panel.getByText('No files yet')).toBeVisible();
    await sendFile(alex, 'rota.pdf', 'application/pdf', Buffer.from('%PDF-1.4\n%%EOF'));
    await expect(panel.getByRole('link', { name: 'rota.pdf' })).toHaveAttribute('target', '_blank');
  });
});

test('a voice message is recorded, sent and heard', async ({ newTeam }) => {
  const [alex, bea] = (await twoInChannel(newTeam, { permissions: ['microphone'] })).pages;

  await button(alex, 'Record a voice message').click();
  await button(alex, 'Discard recording').click();
  await button(alex, 'Record a voice message').click();
  await expect(alex.getByRole('timer')).toHaveText(/0:0[3-9]/);
  await expectAccessible(alex);
  await button(alex, 'Send voice message').click();
  await expect(composer(alex)).toBeVisible();

  await expect(history(bea).locator('audio')).toHaveCount(1);
  const voice = message(bea, /0:\d\d/);
  await expect(voice.locator('path').last()).toBeAttached();
  await expect(voice.locator('svg path[d*="v100"]').first()).toBeAttached();
  await expectAccessible(bea);
  await button(voice, 'Play voice message').click();
  await expect.poll(timeOf(voice.locator('audio'))).toBeGreaterThan(0.2);
  await expect(button(voice, 'Play voice message')).toBeVisible();
  await voice.getByRole('slider', { name: 'Position' }).click();
  await expect.poll(timeOf(voice.locator('audio'))).toBeGreaterThan(1);
});

test('each line has the direction of its words, and a phone number can be called', {
  tag: '@phone',
}, async ({ newTeam }) => {
  const { people, groupId } = await newTeam();
  const lines = ['@everyone שלום לכולם', 'https://a.invalid/plan התוכנית', 'Call 07700 900123'];
  await post(people[0], groupId, lines.join('\n'));
  const row = message(await people[1].open(`/c/${groupId}`), 'Call');

  await expect(link(row, '07700 900123')).toHaveAttribute('href', 'tel:07700900123');
  const directions = row
    .locator('p')
    .evaluateAll((all) => all.map((p) => getComputedStyle(p).direction));
  expect(await directions).toEqual(['rtl', 'rtl', 'ltr']);
});
