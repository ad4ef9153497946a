import { expect, test } from 'vitest';
import { mentionAt, toContent, toTyped } from './mentions.ts';

const picked = [
  ['Ann', 1],
  ['Ann Lee', 2],
  ['J. (Coach)', 3],
];

test.each([
  ['@Ann Lee, and @Ann.', '<@2>, and <@1>.'],
  ['@J. (Coach) hello', '<@3> hello'],
  ['@Anna and club@Ann.example', '@Anna and club@Ann.example'],
  ['`@Ann` and @Zoë', '`@Ann` and @Zoë'],
])('%j is sent as %j', (text, content) => {
  expect(toContent({ text, picked })).toBe(content);
});

test('a message that is opened for editing and saved keeps its mentions', () => {
  const typed = toTyped('<@2> and <@1>!', (id) => picked[id - 1][0]);
  expect(typed.text).toBe('@Ann Lee and @Ann!');
  expect(toContent(typed)).toBe('<@2> and <@1>!');
});

test('names are offered after an at sign, but not inside an address', () => {
  expect(mentionAt('Hi @Ann L there', 9)).toEqual({ start: 3, query: 'Ann L' });
  expect(mentionAt('club@exam', 9)).toBeUndefined();
});
