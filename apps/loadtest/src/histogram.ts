const LEAST_MS = 0.001;
const LOG_STEP = Math.log(1.01);
/** Enough to reach an hour. */
const BUCKETS = 2220;

/** Durations in buckets 1% wide. Node's own histogram cannot pass between processes. */
export type Histogram = Float64Array;

export function emptyHistogram(): Histogram {
  return new Float64Array(BUCKETS);
}

export function record(histogram: Histogram, ms: number): void {
  const steps = Math.round(Math.log(Math.max(ms, LEAST_MS) / LEAST_MS) / LOG_STEP);
  const bucket = Math.min(steps, BUCKETS - 1);
  histogram[bucket] = (histogram[bucket] ?? 0) + 1;
}

export function merge(histograms: Histogram[]): Histogram {
  return emptyHistogram().map((_, bucket) =>
    histograms.reduce((sum, histogram) => sum + (histogram[bucket] ?? 0), 0),
  );
}

export function countOf(histogram: Histogram): number {
  return histogram.reduce((sum, count) => sum + count);
}

/** In milliseconds, and 0 if nothing was recorded. */
export function percentile(histogram: Histogram, percent: number): number {
  let left = Math.ceil((countOf(histogram) * percent) / 100);
  if (left === 0) return 0;
  const bucket = histogram.findIndex((count) => {
    left -= count;
    return left <= 0;
  });
  return Number((LEAST_MS * Math.exp(bucket * LOG_STEP)).toPrecision(3));
}
