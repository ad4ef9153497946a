import { expect, test } from 'vitest';
import { compare, formatComparisons } from './compare.ts';

const roundsOf = (...values) => values.map((rate) => ({ rate }));

test('a comparison is of medians, so one wild round does not move it', () => {
  const rounds = { product: roundsOf(900, 80, 100), baseline: roundsOf(9, 30, 11, 2) };
  expect(compare(rounds, { rate: { atLeast: 10 } })).toEqual([
    {
      figure: 'rate',
      product: { median: 100, min: 80, max: 900 },
      baseline: { median: 10, min: 2, max: 30 },
      ratio: 10,
      target: { atLeast: 10, met: true },
    },
  ]);
});

test('a missed target is marked', () => {
  const rounds = { product: roundsOf(5), baseline: roundsOf(2) };
  expect(formatComparisons(compare(rounds, { rate: { atMost: 2 } }))).toMatch(/2\.5× +≤ 2× MISSED/);
});
