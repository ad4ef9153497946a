import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseMarkdown, withoutMarks } from './markdown.ts';

/** The tree in a short notation: `strong(text)`. */
function show(part) {
  if (part.type === 'text') return part.text;
  if (part.type === 'break') return '\n';
  const inside = part.items?.map((item) => item.map(show).join('')).join('|');
  return `${part.type}(${inside ?? part.children?.map(show).join('') ?? part.url ?? part.who ?? part.text})`;
}

test.each([
  ['**a** *b* _c_ ~~d~~ `e`', 'p(strong(a) em(b) em(c) s(d) code(e))'],
  ['**a _b_ c** and **d**', 'p(strong(a em(b) c) and strong(d))'],
  ['***both***', 'p(strong(em(both)))'],
  ['`**not bold** <@1>`', 'p(code(**not bold** <@1>))'],
  ['<@12>. <@everyone>', 'p(mention(12). mention(everyone))'],
  ['\\*plain\\*', 'p(*plain*)'],
  ['a\n- b\n- **c**\nd', 'p(a) list(b|strong(c)) p(d)'],
  ['3. a\n4. b', 'list(a|b)'],
  ['> a\n> b\nc', 'blockquote(a\nb) p(c)'],
  ['```js\n- *a*\n\n  b\n```', 'pre(- *a*\n\n  b)'],
  ['(see https://a.example/b_c_d).', 'p((see link(https://a.example/b_c_d)).)'],
  [
    'https://a.example/Rook_(bird), www.b.example!',
    'p(link(https://a.example/Rook_(bird)), link(https://www.b.example)!)',
  ],
  ['[map](https://a.example/?q=1)', 'p(link(https://a.example/?q=1))'],
  ['请看https://a.example/plan，明天见。', 'p(请看link(https://a.example/plan)，明天见。)'],
  ...[...'”»）…؟、👍"'].map((end) => [
    `https://a.example/plan${end}`,
    `p(link(https://a.example/plan)${end})`,
  ]),
  ['https://a.example/比赛/Zürich–Bern', 'p(link(https://a.example/比赛/Zürich–Bern))'],
  ['https://a.example/?id=Ab3_', 'p(link(https://a.example/?id=Ab3_))'],
  ['https://a.example/?by=@Dana', 'p(link(https://a.example/?by=@Dana))'],
  [
    '_https://a.example/b_c_ **www.b.example**',
    'p(em(link(https://a.example/b_c)) strong(link(https://www.b.example)))',
  ],
  ['```Anna\nBen\nCleo```', 'pre(Anna\nBen\nCleo)'],
  ['```Anna\nBen\n```', 'pre(Anna\nBen)'],
  ['``` \na\tb\n``` ', 'pre(a\tb)'],
  ['See ```c#\na\n``` and ```b```', 'p(See) pre(a) p(and code(b))'],
  ['```a```\n```b```', 'p(code(a)\ncode(b))'],
  ['**a `b** c`**', 'p(strong(a code(b** c)))'],
  ['\\_kept\\_', 'p(_kept_)'],
  ['Call +44 (0)20 7946 0018.', 'p(Call link(tel:+442079460018).)'],
  ['07700 900123 or (202) 555-0143', 'p(link(tel:07700900123) or link(tel:2025550143))'],
  ['030/23125000, 01.99.00.12.34', 'p(link(tel:03023125000), link(tel:0199001234))'],
  ['(07700 900123) 10:30', 'p((link(tel:07700900123)) 10:30)'],
  ['电话13800138000。۰۹۱۲۳۴۵۶۷۸۹', 'p(电话link(tel:13800138000)。link(tel:09123456789))'],
])('%j is read as %j', (content, tree) => {
  expect(parseMarkdown(content).map(show).join(' ')).toBe(tree);
});

test.each([
  '2 * 3 * 4',
  'snake_case_name',
  '8. Mai',
  '-5 degrees',
  '>_<',
  '**',
  '[a](javascript:alert(1))',
  '<b>a</b>',
  '```\nunclosed',
  '¯\\_(ツ)_/¯',
  'C:\\Users\\_old',
  '08.05.2027 10:30, 08.05.2027 10.30, 2027-05-08, 09.00-10.30 11.00',
  '1 000 000 000, 3-1, 0.123456789, 0900-1030, order 123456789012',
  'DE89 0704 0044 0532 0130 00',
])('%j stays as it was typed', (content) => {
  expect(parseMarkdown(content).map(show)).toEqual([`p(${content})`]);
});

test('no mix of marks loses a letter, or links to anything but the web and mail', () => {
  const piece = fc.constantFrom(
    ...'* ** _ ~~ ` [ ]( ) > - \\ é ж @ javascript: https://'.split(' '),
    ' ',
    '\n',
    '\n```\n',
  );
  const letters = (text) => text.replace(/[^éж@]/g, '');
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 30 }), (content) => {
      const tree = JSON.stringify(parseMarkdown(content));
      expect(tree).not.toMatch(/"url":"(?!https?:\/\/|mailto:)/);
      if (!content.includes('](https'))
        expect(letters(withoutMarks(content))).toBe(letters(content));
    }),
    { seed: 1, numRuns: 2_000 },
  );
});
