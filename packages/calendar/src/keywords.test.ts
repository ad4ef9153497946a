import { expect, test } from 'vitest';
import { keywordMatcher } from './index.ts';

test.each([
  ['mount', 'Mountain run', true],
  ['"mount"', 'Mountain run', false],
  ['“mount”', 'Mount Hope', true],
  ['mount', 'Paramount', false],
  ['"north field"', 'North\n Field, Gate 2', true],
  ['run hill', 'Mountain run', false],
  ['cafe', 'Cafe\u0301 pitch', true],
  ['"caf"', 'Café', false],
  ['ller', 'Müller', false],
  ['strasse', 'Straße', true],
  ['трен', 'Тренировка', true],
  ['ровка', 'Тренировка', false],
  ['"αγωνας"', 'Αγώνας', true],
  ['"खेल"', 'खेलों', false],
  ['練習', '明日の練習試合', true],
  ['習', '明日の練習', false],
  ['(u12', 'Game (U12)', true],
  ['.*', 'Game', false],
  [' ', 'Game', true],
])('%s against "%s" is %s', (query, text, matches) => {
  expect(keywordMatcher(query)(text)).toBe(matches);
});

test('terms may be spread over title, place and description', () => {
  expect(keywordMatcher('game north')('Game', null, 'North Field')).toBe(true);
});
