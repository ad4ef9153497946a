import { events } from '@rookery/protocol';
import { expect, test } from 'vitest';
import { sharedNode } from '../testing/index.ts';
import { gatherCast } from './cast.ts';
import { causes } from './causes.ts';
import { readTable } from './table.ts';

const table = readTable('./audiences.md');

test('the table has a row for every event that the server sends', () => {
  const names = new Set(table.map(({ name }) => name));
  expect(names).toEqual(new Set([...Object.keys(events), ...Object.keys(causes)]));
});

for (const { name, variant, expected } of table) {
  test(`${name} reaches only its audience ${variant && `(${variant})`}`, async () => {
    const cast = await gatherCast(await sharedNode());
    const columns = Object.keys(expected);
    const listeners = await Promise.all(columns.map((column) => cast[column].listen()));
    const isAboutOwner = (payload) => payload.userIds?.includes(cast.owner.id) ?? true;
    const hears = (listener) =>
      listener.dataOf(name).length > 0 || listener.payloadsOf(name).some(isAboutOwner);
    const cells = () =>
      Object.fromEntries(
        columns.map((column, at) => [column, hears(listeners[at]) ? 'yes' : 'no']),
      );

    await causes[name]({ ...cast, variant });
    await expect.poll(cells).toEqual(expected);
    // A node writes an event to all its sockets in one turn, so any stray copy precedes these replies.
    const open = listeners.filter(({ socket }) => socket.connected);
    await Promise.allSettled(open.map(({ socket }) => socket.emitWithAck('users:online', {})));
    expect(cells()).toEqual(expected);
  });
}
