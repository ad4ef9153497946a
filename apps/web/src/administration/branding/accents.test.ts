import { readFileSync } from 'node:fs';
import { accentsOf, contrast, inkOn, mix } from '@rookery/protocol';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const tokens = readFileSync(new URL('../../platform/ui/tokens.css', import.meta.url), 'utf8');
const colours = fc
  .uint8Array({ minLength: 3, maxLength: 3 })
  .map((bytes) => `#${Buffer.from(bytes).toString('hex')}`);
const hardest = ['#000000', '#ffffff', '#ffff00', '#0000ff', '#00ff00', '#ff0000', '#777777'];
const runs = { seed: 4, numRuns: 1000, examples: hardest.map((colour) => [colour]) };

function token(name, theme) {
  const [, light, dark] = tokens.match(`--${name}: light-dark\\((#\\w{6}), (#\\w{6})\\)`);
  return { light, dark }[theme];
}

test('contrast is measured as WCAG does', () => {
  expect(contrast('#000000', '#ffffff')).toBeCloseTo(21);
  expect(contrast('#ffffff', '#767676')).toBeCloseTo(4.54);
  expect(contrast('#ff0000', '#ffffff')).toBeCloseTo(4);
});

test.each(['light', 'dark'])('text is readable with any brand colour in the %s theme', (theme) => {
  const surface = token('surface', theme);
  const plain = ['sunken', 'raised', 'muted'].map((kind) => token(`surface-${kind}`, theme));
  fc.assert(
    fc.property(colours, (colour) => {
      const accent = accentsOf(colour)[theme];
      const tinted = [0.11, 0.14].map((share) => mix(surface, accent, share));
      const pairs = [
        [token('on-accent', theme), accent],
        ...[surface, ...plain, ...tinted].map((background) => [accent, background]),
        ...tinted.map((background) => [token('text-muted', theme), background]),
      ];
      expect(pairs.filter(([text, background]) => contrast(text, background) < 4.5)).toEqual([]);
    }),
    runs,
  );
});

test('the rook stands out on an icon of any colour', () => {
  fc.assert(
    fc.property(colours, (colour) => {
      expect(contrast(inkOn(colour), colour)).toBeGreaterThanOrEqual(4.5);
    }),
    runs,
  );
});

test('a colour that is readable already is left as it is', () => {
  expect(accentsOf('#7b1e3a').light).toBe('#7b1e3a');
  expect(accentsOf('#ffd400').dark).toBe('#ffd400');
});
