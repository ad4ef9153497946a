import { ApiError } from '@rookery/protocol';

const FIRST_MS = 300;
const LONGEST_MS = 8_000;

/** How long to wait after some failures. Jitter spreads out the clients of a node that died. */
export function backoff(failures: number, cause?: unknown): number {
  const asked = cause instanceof ApiError ? (cause.retryAfter ?? 0) * 1000 : 0;
  const ceiling = Math.min(FIRST_MS * 2 ** failures, LONGEST_MS);
  return asked + ceiling * (0.25 + 0.75 * Math.random());
}

/** A request to a frozen node never ends by itself. */
export function deadline(): AbortSignal {
  return AbortSignal.timeout(15_000);
}
