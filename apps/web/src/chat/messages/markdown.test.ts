import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseMarkdown, withoutMarks } from './markdown.ts';

/** The tree in a short notation: `strong(text)`. */
function show(part) {
  if (part.type === 'text') return part.text;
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
])('%j stays as it was typed', (content) => {
  expect(parseMarkdown(content)).toEqual([
    { type: 'p', children: [{ type: 'text', text: content }] },
  ]);
});

test('no mix of marks loses a letter, or links to anything but the web and mail', () => {
  const piece = fc.constantFrom(
    ...'* ** _ ~~ ` [ ]( ) > - \\ é ж javascript: https://'.split(' '),
    ' ',
    '\n',
    '\n```\n',
  );
  const letters = (text) => text.replace(/[^éж]/g, '');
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
