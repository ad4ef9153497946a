import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keepNewest, keepOldest, withMessage } from './timeline.ts';

const step = fc.oneof(
  fc.record({ post: fc.integer({ min: 1, max: 400 }) }),
  fc.record({ edit: fc.nat() }),
  fc.record({ replay: fc.nat() }),
  fc.record({ cut: fc.constantFrom(keepOldest, keepNewest) }),
);

test('a timeline stays an unbroken, current stretch of its conversation, and knows its ends', () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
      const all = [{ id: 2, content: '' }];
      let timeline = { messages: [...all], hasOlder: false, hasNewer: false };
      for (const { post = 0, edit, replay, cut } of steps) {
        for (let count = 0; count < post; count++) {
          all.push({ id: all.at(-1).id + 2, content: '' });
          timeline = withMessage(timeline, all.at(-1), true);
        }
        if (edit !== undefined) {
          const at = edit % all.length;
          all[at] = { ...all[at], content: `${all[at].content}!` };
          timeline = withMessage(timeline, all[at], false);
        }
        if (replay !== undefined) timeline = withMessage(timeline, all[replay % all.length], true);
        if (cut) timeline = cut(timeline);
      }

      const start = all.findIndex(({ id }) => id === timeline.messages[0].id);
      const end = start + timeline.messages.length;
      expect(timeline).toEqual({
        messages: all.slice(start, end),
        hasOlder: start > 0,
        hasNewer: end < all.length,
      });
      expect(timeline.messages.length).toBeLessThanOrEqual(600);
    }),
    { seed: 1, numRuns: 60 },
  );
});
