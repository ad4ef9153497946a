import { now } from '../clock.ts';
import { countOf, emptyHistogram, percentile, record } from '../histogram.ts';

export interface Timing {
  count: number;
  perSecond: number;
  p50Ms: number;
  p99Ms: number;
}

/** Repeats `request`, which must check its own reply, in `atOnce` lanes for `seconds`. */
export async function timeRequests(
  { seconds, atOnce = 1 }: { seconds: number; atOnce?: number },
  request: (turn: number) => Promise<void>,
): Promise<Timing> {
  const latency = emptyHistogram();
  const startedAt = now();
  let turn = 0;
  const lanes = Array.from({ length: atOnce }, async () => {
    do {
      const askedAt = now();
      await request(turn++);
      record(latency, now() - askedAt);
    } while (now() < startedAt + seconds * 1000);
  });
  await Promise.all(lanes);
  const count = countOf(latency);
  return {
    count,
    perSecond: (count * 1000) / (now() - startedAt),
    p50Ms: percentile(latency, 50),
    p99Ms: percentile(latency, 99),
  };
}
