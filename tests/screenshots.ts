// Makes docs/images from the demo: `npm run screenshots`.
import { chromium, devices, expect } from '@playwright/test';
import { findChromium, freePort, repositoryPath } from '@rookery/stack';
import sharp from 'sharp';

// The demo's story ends now, so this is a zone where now is early evening. Its sign runs backwards.
const hoursWest = ((new Date().getUTCHours() - 17 + 36) % 24) - 12;
const timezoneId = `Etc/GMT${hoursWest < 0 ? '' : '+'}${hoursWest}`;
process.env.TZ = timezoneId;

const SCALE = 1.5;
const PHONE = { width: 390, height: 844 };
const GAP = 24;

const { startDemo } = await import('@rookery/demo');
const demo = await startDemo({ port: await freePort() });

async function signIn(browser, device) {
  const page = await browser.newPage({
    ...device,
    baseURL: demo.url,
    timezoneId,
    locale: 'en-GB',
    deviceScaleFactor: SCALE,
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
  });
  await page.goto('/');
  await page.getByLabel('Email').fill(demo.signIns.admin);
  await page.getByLabel('Password').fill(demo.signIns.password);
  await page.keyboard.press('Enter');
  return page;
}

async function shoot(page, ...texts) {
  for (const text of texts)
    await expect(page.getByText(text).last()).toBeInViewport({ timeout: 30_000 });
  await page.waitForFunction(() => [...document.images].every((image) => image.complete));
  return page.screenshot();
}

async function desktop(browser) {
  const page = await signIn(browser, { viewport: { width: 1280, height: 860 } });
  await page.getByRole('link', { name: 'General Chat' }).click();
  await page.getByRole('link', { name: 'Conversation details' }).click();
  await page.getByRole('heading', { level: 1 }).hover();
  return sharp(await shoot(page, 'Clubhouse barbecue', '14 members'));
}

async function phones(browser) {
  const page = await signIn(browser, { ...devices['Pixel 7'], viewport: PHONE });
  const tap = (name) => page.getByRole('link', { name }).first().tap();
  await tap('Team Messages');
  await tap('Players');
  const chat = await shoot(page, '7 of 7 going', '6 going');
  await page.goto('/schedule');
  const agenda = await shoot(page, 'Cup semi-final', 'for your answer');
  await page.emulateMedia({ colorScheme: 'dark' });
  await tap('Cup semi-final');
  const event = await shoot(page, 'Amara Diallo');

  const [width, height, gap] = [PHONE.width, PHONE.height, GAP].map((size) => size * SCALE);
  const screens = [chat, agenda, event];
  const create = {
    width: screens.length * (width + gap) + gap,
    height: height + 2 * gap,
    channels: 3,
    background: '#dfe2ee',
  };
  return sharp({ create }).composite(
    screens.map((input, at) => ({ input, top: gap, left: gap + at * (width + gap) })),
  );
}

try {
  await using browser = await chromium.launch({ executablePath: findChromium() });
  for (const [name, draw] of Object.entries({ desktop, phone: phones })) {
    const picture = await draw(browser);
    await picture.png({ palette: true }).toFile(repositoryPath(`docs/images/${name}.png`));
  }
} finally {
  await demo.stop();
}
