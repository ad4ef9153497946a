import { expect, test } from 'vitest';
import { findMost } from './find-most.ts';

const upTo = (most) => async (size) => size <= most;

test.each([0, 1, 7, 20, 33, 150, 200])(
  'a capacity of %i is found to within a tenth',
  async (most) => {
    const found = await findMost({ first: 20, limit: 200, passes: upTo(most), holds: upTo(most) });
    expect(found).toBeLessThanOrEqual(most);
    expect(found).toBeGreaterThanOrEqual(most / 1.1);
  },
);

test('a size that only passed the quick trial is not the result', async () => {
  expect(await findMost({ first: 20, limit: 200, passes: upTo(40), holds: upTo(33) })).toBe(32);
});

test('nothing above the limit is tried', async () => {
  expect(await findMost({ first: 20, limit: 50, passes: upTo(999), holds: upTo(999) })).toBe(50);
});
