import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonPieces } from './json-pieces.ts';
import { Slice, sortInSlices, streamInSlices } from './slices.ts';

test('paused tasks go on in order, and other work runs between any two of them', async () => {
  const seen = [];
  await Promise.all(
    ['a', 'b', 'c'].map(async (task) => {
      await new Slice().next();
      seen.push(task);
      setImmediate(() => seen.push('other'));
    }),
  );
  await new Promise(setImmediate);
  expect(seen.filter((each) => each !== 'other')).toEqual(['a', 'b', 'c']);
  expect(seen.indexOf('other')).toBeLessThan(seen.indexOf('c'));
});

test('a sort in slices gives what the built-in one does, ties included', async () => {
  const items = fc.sample(fc.nat(50), { numRuns: 4321, seed: 1 }).map((key, at) => ({ key, at }));
  const byKey = (a, b) => a.key - b.key;
  expect(await sortInSlices(items, byKey)).toEqual(items.toSorted(byKey));
});

test('a reply that is streamed has the same text as one that is sent whole', async () => {
  const rows = Array.from({ length: 1234 }, (_, id) => ({ id, name: '😀"'.repeat(40) }));
  const reply = {
    gone: undefined,
    rows,
    none: [],
    at: new Date(0),
    'a"b': null,
    gaps: [undefined],
  };
  expect(await text(streamInSlices(jsonPieces(reply)))).toBe(JSON.stringify(reply));
});
