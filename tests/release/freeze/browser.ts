import { chromium, expect } from '@playwright/test';
import config from '../../../playwright.config.ts';
import { composer, message, say } from '../../browser/support/chat.ts';

/** All that the app keeps on a device that went offline with a message unsent and one half typed. */
export async function useOffline(url, { channelId, member }) {
  const browser = await chromium.launch(config.use.launchOptions);
  try {
    const context = await browser.newContext({ serviceWorkers: 'block' });
    await context.addCookies([{ name: 'rookery_session', value: member.token, url }]);
    const page = await context.newPage();
    const stored = async () => (await context.storageState({ indexedDB: true })).origins[0];
    const storedText = async () => JSON.stringify(await stored());
    await page.goto(`${url}/c/${channelId}`);
    await message(page, 'Kick-off at ten').waitFor();
    await expect.poll(storedText, { timeout: 30_000 }).toContain('Kick-off at ten');
    await context.setOffline(true);
    await say(page, 'Written in a tunnel');
    await composer(page).fill('Half a thought');
    await expect.poll(storedText, { timeout: 30_000 }).toContain('Half a thought');
    return await stored();
  } finally {
    await browser.close();
  }
}
