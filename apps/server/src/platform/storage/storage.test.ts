import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { sharedNode } from '../../testing/index.ts';
import { folderStorage } from './folder.ts';

async function inFolder() {
  const dir = mkdtempSync(join(tmpdir(), 'rookery-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  return folderStorage(dir);
}

test.each([
  ['a folder', inFolder],
  ['S3', async () => (await sharedNode()).platform.storage],
])('%s keeps a file until it is deleted, and bears a second delete', async (_, open) => {
  const storage = await open();

  await storage.put('tenants/0/notes', Buffer.from('Kick-off at ten'), 'text/plain');
  expect(await text(await storage.get('tenants/0/notes'))).toBe('Kick-off at ten');

  await storage.delete('tenants/0/notes');
  await storage.delete('tenants/0/notes');
  expect(await storage.get('tenants/0/notes')).toBeUndefined();
});
