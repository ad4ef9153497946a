import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { limits, rates } from './limits.ts';

const page = readFileSync(new URL('../../../docs/limits.md', import.meta.url), 'utf8');
const figure = (number) => number.toLocaleString('en');

function worded(name, limit) {
  if (limit.max) return `${figure(limit.min)} to ${figure(limit.max)}`;
  if (!name.endsWith('Bytes')) return figure(limit);
  return limit < 2 ** 20 ? `${limit / 2 ** 10} KB` : `${limit / 2 ** 20} MB`;
}

test('the docs list every limit and rate with its value, and nothing else', () => {
  const listed = [...page.matchAll(/^\|[^|]+\|(.+)\| `(\w+)` +\|$/gm)].map(([, cells, name]) => [
    name,
    ...cells.split('|').map((cell) => cell.trim()),
  ]);
  expect(listed).toEqual([
    ...Object.entries(limits).map(([name, limit]) => [name, worded(name, limit)]),
    ...Object.entries(rates).map(([name, { points, seconds, shared }]) => [
      name,
      `${figure(points)} in ${figure(seconds)} s`,
      shared ? 'the cluster' : 'each node',
    ]),
  ]);
});
