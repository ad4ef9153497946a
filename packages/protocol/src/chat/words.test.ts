import fc from 'fast-check';
import { expect, test } from 'vitest';
import { foldedWordsOf, wordsOf } from './words.ts';

test('what is indexed is what the browser highlights, in plain text and any other', () => {
  const texts = fc.oneof(
    fc.string({ unit: 'binary-ascii' }),
    fc.string({ unit: 'grapheme' }),
    fc.stringMatching(/^[a-zA-Z0-9]{60,70}[ _'.]\w*$/),
  );
  fc.assert(
    fc.property(texts, (text) => {
      expect(foldedWordsOf(text)).toEqual(wordsOf(text).map((word) => word.folded));
    }),
    { seed: 1, numRuns: 500 },
  );
});
