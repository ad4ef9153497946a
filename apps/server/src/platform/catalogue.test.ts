import { catalogue } from '@rookery/protocol';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';

const entries = catalogue
  .flatMap((part) => Object.values(part))
  .flatMap((section) => Object.entries(section))
  .map(([kind, entry]) => [kind, Array.isArray(entry) ? entry[1] : entry]);

test('no kind stands twice in the catalogue', () => {
  const kinds = entries.map(([kind]) => kind);
  expect(kinds.filter((kind, at) => kinds.indexOf(kind) !== at)).toEqual([]);
});

test('every text of the catalogue is an ICU message', () => {
  expect(entries).not.toEqual([]);
  for (const [kind, text] of entries) {
    expect(() => new IntlMessageFormat(text, 'en-GB', {}, { ignoreTag: true }), kind).not.toThrow();
  }
});
