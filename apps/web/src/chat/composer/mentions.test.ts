import { expect, test } from 'vitest';
import { mentionAt, toContent, toTyped } from './mentions.ts';

const picked = [
  ['Ann', 1],
  ['Ann Lee', 2],
  ['J. (Coach)', 3],
  ['小兰', 4],
];

test.each([
  ['@Ann Lee, and @Ann.', '<@2>, and <@1>.'],
  ['@J. (Coach) hello', '<@3> hello'],
  ['@Anna and club@Ann.example', '@Anna and club@Ann.example'],
  ['`@Ann` and @Zoë', '`@Ann` and @Zoë'],
  ['请@小兰带球，＠Annさん', '请<@4>带球，<@1>さん'],
  ['https://a.example/?by=@Ann', 'https://a.example/?by=@Ann'],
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
  expect(mentionAt('请＠小', 3)).toEqual({ start: 1, query: '小' });
  expect(mentionAt('www.a.example?by=@A', 19)).toBeUndefined();
  expect(mentionAt('club@exam', 9)).toBeUndefined();
});
