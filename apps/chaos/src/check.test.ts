import { expect, test } from 'vitest';
import { violationsIn } from './check.ts';

function soundRun() {
  const stored = [
    { id: 1, clientId: 'a', content: 'otters one' },
    { id: 2, clientId: 'b', content: 'otters two' },
  ];
  const heard = stored.map(({ id, content }) => ({ seq: id, type: 'message:new', content }));
  return {
    slug: 'otters',
    acknowledged: structuredClone(stored),
    stored,
    log: stored.map(({ id }) => ({ seq: id, type: 'message:new', ref: id, room: 7 })),
    witnesses: [
      { id: 1, firstCursor: 0, groupIds: [7], heard, complaints: [], held: [], fresh: [] },
    ],
  };
}

test('a sound run has no violation', () => {
  expect(violationsIn(soundRun())).toEqual([]);
});

test.each([
  ['is stored 0 times', ({ stored }) => stored.pop()],
  ['is stored 2 times', ({ stored }) => stored.push({ ...stored[0], id: 3 })],
  ['nobody here sent it', ({ acknowledged }) => acknowledged.pop()],
  ['not "null"', ({ acknowledged }) => Object.assign(acknowledged[0], { content: null })],
  ['is logged 2 times', ({ log }) => log.push({ ...log[1], room: 8 })],
  ['missed 1 events', (_, { heard }) => heard.shift()],
  ['got event 2 after 2', (_, { heard }) => heard.push(heard[1])],
  ['got event 1 after 2', (_, { heard }) => heard.reverse()],
  ['were not theirs', (_, { groupIds }) => groupIds.pop()],
  ['of another tenant', (_, { heard }) => Object.assign(heard[0], { content: 'herons one' })],
  ['differs from a fresh fetch', (_, { fresh }) => fresh.push('more')],
])('the checker notices: %s', (violation, spoil) => {
  const run = soundRun();
  spoil(run, run.witnesses[0]);
  expect(violationsIn(run)).toEqual([expect.stringContaining(violation)]);
});
