import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Feed } from './feed.ts';

const log = Array.from({ length: 30 }, (_, at) => ({ seq: at + 1, type: 'message:new', ref: at }));

test('whatever is lost, repeated or overtaken on the way, each entry is passed on once, in order', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const arrivals = fc.array(fc.record({ entries: fc.subarray(log), pause: fc.nat(100) }));

  await fc.assert(
    fc.asyncProperty(arrivals, fc.nat(10), fc.nat(2), async (publications, start, failures) => {
      const passed = [];
      let reads = 0;
      const feed = new Feed({
        read: async (after, upTo) =>
          reads++ < failures ? Promise.reject(new Error('down')) : log.slice(after, upTo),
        pass: (entries) => passed.push(...entries),
        lost: expect.unreachable,
        failed: () => {},
      });

      feed.receive(publications[0]?.entries ?? []);
      feed.start(start);
      for (const { entries, pause } of publications) {
        feed.receive(entries);
        await vi.advanceTimersByTimeAsync(pause);
      }
      for (let poll = 0; poll <= failures; poll++) {
        feed.expect(log.length);
        await vi.advanceTimersByTimeAsync(1000);
      }

      expect(passed).toEqual(log.slice(start));
    }),
    { seed: 1, numRuns: 100 },
  );
});
