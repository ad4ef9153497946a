import { limits } from '@rookery/protocol';
import { expect, onTestFinished, test } from 'vitest';
import { newClub, refused } from '../../testing/index.ts';
import { FileRoom } from './file-room.ts';

const upload = (who) =>
  who.api('POST /api/uploads', { file: new File(['x'.repeat(600)], 'a.txt') });

/** As if other uploads of this tenant were under way. */
function hold(tenantId, bytes) {
  const memory = new FileRoom('memory', tenantId);
  onTestFinished(() => memory.release());
  expect(memory.take(bytes)).toBe(true);
  return memory;
}

test("a workspace's uploads take only its share of a node's memory, and give it back", async () => {
  const [club, other] = [await newClub({ mirrors: false }), await newClub({ mirrors: false })];
  hold(club.tenant.id, limits.tenantFileMemoryBytes - 1000);
  await upload(club.bea);
  await upload(club.bea);

  const more = hold(club.tenant.id, 500);
  await refused(upload(club.bea), 'OVERLOADED', /256 MB/);
  await upload(other.bea);

  hold(-1, limits.fileMemoryBytes - limits.tenantFileMemoryBytes);
  await refused(upload(other.bea), 'OVERLOADED');
  more.release();
  await upload(other.bea);
});
