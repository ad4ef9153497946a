import { expect, onTestFinished, test } from 'vitest';
import { everyone } from '../platform/changes/entries.ts';
import { newClub } from './club.ts';
import { Mirror } from './mirror.ts';

test('after a resync, a mirror still finds a change that no event told of', async () => {
  const { node, tenant, bea } = await newClub({ mirrors: false });
  const write = (work) => node.platform.changes.write(tenant.id, work);
  const rename = ({ db }, name) => db.updateTable('groups').set({ name }).execute();
  const mirror = await Mirror.of(bea);
  onTestFinished(() => mirror.close());
  await write((tx) => {
    tx.control('resync', everyone);
    return rename(tx, 'Announced');
  });
  await mirror.check();

  await write((tx) => rename(tx, 'Unannounced'));

  await expect(mirror.check()).rejects.toThrow('to deeply equal');
});
