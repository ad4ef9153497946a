import { events } from '@rookery/protocol';
import { expect, test } from 'vitest';
import { everyone } from '../../platform/changes/entries.ts';
import { sharedNode } from '../index.ts';
import { gatherCast } from './cast.ts';
import { causes } from './causes.ts';
import { readTable } from './table.ts';

const table = readTable('./audiences.md');

/**
 * A fan-out takes many turns, but ends before the next begins. So whoever has heard one more event
 * has also heard any stray copy of those before it. That event is then struck from their record.
 */
async function waitOutFanOut({ node, tenant }, listeners) {
  const seq = await node.platform.changes.write(tenant.id, async (tx) => {
    tx.emit('workspace:updated', everyone, 0);
    return tx.counters.seq;
  });
  for (const { socket, events } of listeners) {
    const at = () => events.findIndex((event) => event.seq === seq);
    await expect.poll(() => socket.disconnected || at() >= 0).toBe(true);
    if (at() >= 0) events.splice(at(), 1);
  }
}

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
    const foreign = listeners[columns.indexOf('foreign')];
    await waitOutFanOut(
      cast,
      listeners.filter((listener) => listener !== foreign),
    );
    await waitOutFanOut(cast.abroad, [foreign]);
    // Signals are not in the log. Each is written in one turn, so a stray copy precedes these replies.
    const open = listeners.filter(({ socket }) => socket.connected);
    await Promise.allSettled(open.map(({ socket }) => socket.emitWithAck('users:online', {})));
    expect(cells()).toEqual(expected);
  });
}
