import { readFile } from 'node:fs/promises';
import sharp from 'sharp';
import { button, composer, history, message, sidebarRow } from './support/chat.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';

/** Hands the page a file as a paste or a drop would. */
function give(page, how, name) {
  return composer(page).evaluate(
    (field, [type, fileName]) => {
      const data = new DataTransfer();
      data.items.add(new File(['a,b\n1,2'], fileName));
      const init = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
      field.dispatchEvent(
        type === 'paste' ? new ClipboardEvent(type, init) : new DragEvent(type, init),
      );
    },
    [how, name],
  );
}

async function pick(page, file) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Attach files').click(),
  ]);
  await chooser.setFiles(file);
}

test('pictures and files are picked, pasted or dropped, and reach the other person', async ({
  newTeam,
}) => {
  const { people } = await newTeam();
  const [alex, bea] = await Promise.all(people.slice(0, 2).map((person) => person.open()));
  for (const page of [alex, bea]) await sidebarRow(page, 'General Chat').click();
  const tray = alex.getByRole('list', { name: 'Attachments' });

  await test.step('a sideways photo is upright, has its room before it loads, and opens large', async () => {
    const held = Promise.withResolvers();
    await bea.route('**/thumbnail', async (route) => route.continue(await held.promise));
    const create = { width: 1600, height: 1200, channels: 3, background: 'seagreen' };
    const buffer = await sharp({ create }).withMetadata({ orientation: 6 }).jpeg().toBuffer();
    await pick(alex, { name: 'pitch.jpg', mimeType: 'image/jpeg', buffer });
    await composer(alex).fill('The new pitch');
    await button(alex, 'Send').click();

    const picture = message(bea, 'The new pitch').getByRole('img', { name: 'pitch.jpg' });
    await expect(picture).toBeInViewport({ ratio: 0.99 });
    const before = await picture.boundingBox();
    held.resolve();
    await expect
      .poll(() => picture.evaluate((img) => img.naturalHeight > img.naturalWidth))
      .toBe(true);
    expect(await picture.boundingBox()).toEqual(before);

    await picture.click();
    const viewer = bea.getByRole('dialog', { name: 'Picture viewer' });
    await expect(viewer.getByRole('img', { name: 'pitch.jpg' })).toBeVisible();
    await expectAccessible(bea);
    await bea.keyboard.press('z');
    await expect
      .poll(async () => (await viewer.getByRole('img', { name: 'pitch.jpg' }).boundingBox()).height)
      .toBeGreaterThan(900);
    await bea.keyboard.press('Escape');
    await expect(viewer).toBeHidden();

    await picture.click();
    await expect(viewer).toBeVisible();
    await bea.evaluate(() => window.history.back());
    await expect(viewer).toBeHidden();
    await expect(bea).toHaveURL(/\/c\/\d+$/);
  });

  await test.step('an upload can be cancelled, and one that failed can be repeated', async () => {
    const request = Promise.withResolvers();
    await alex.route('**/api/uploads', request.resolve, { times: 1 });
    await give(alex, 'drop', 'slow.csv');
    await expect(tray.getByRole('progressbar', { name: 'Uploading slow.csv' })).toBeVisible();
    await request.promise;
    await Promise.all([
      alex.waitForEvent('requestfailed'),
      button(tray, 'Remove slow.csv').click(),
    ]);
    await expect(tray).toBeHidden();

    await alex.route('**/api/uploads', (route) => route.abort(), { times: 1 });
    await give(alex, 'paste', '<b>rota.csv');
    await expect(tray.getByRole('alert')).toContainText('cut off');
    await expect(button(alex, 'Send')).toBeDisabled();
    await expectAccessible(alex);
    await button(tray, 'Upload <b>rota.csv again').click();
    await button(alex, 'Send').click();
  });

  await test.step('another kind of file downloads', async () => {
    const [download] = await Promise.all([
      bea.waitForEvent('download'),
      history(bea).getByRole('link', { name: '<b>rota.csv' }).click(),
    ]);
    expect(await readFile(await download.path(), 'utf8')).toBe('a,b\n1,2');
    await expectAccessible(bea);
  });

  await test.step('a file over the limit is refused before it is sent', async () => {
    await composer(alex).evaluate((field) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(25 * 1024 * 1024 + 1)], 'photos.zip'));
      field.dispatchEvent(new DragEvent('drop', { bubbles: true, dataTransfer }));
    });
    await expect(alex.getByText('photos.zip is larger than the limit of 25 MB.')).toBeVisible();
    await expect(tray).toBeHidden();
  });
});
