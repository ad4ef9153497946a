/** The search ends when the least that failed is within this factor of the most that passed. */
const PRECISION = 1.1;

interface Search {
  first: number;
  /** Nothing above this is tried. */
  limit: number;
  /** A quick trial, which a size that is too large may pass by luck. */
  passes(size: number): Promise<boolean>;
  /** A long trial, which the result must pass. */
  holds(size: number): Promise<boolean>;
}

/** The largest whole size that holds, to within a tenth, or 0 if none does. */
export async function findMost({ first, limit, passes, holds }: Search): Promise<number> {
  let passed = 0;
  let failed = Number.POSITIVE_INFINITY;
  let size = Math.min(first, limit);
  while (size > passed && failed > passed * PRECISION) {
    if (await passes(size)) passed = size;
    else failed = size;
    size = Math.min(Number.isFinite(failed) ? Math.floor((passed + failed) / 2) : size * 2, limit);
  }
  while (passed > 0 && !(await holds(passed))) passed = Math.floor(passed / PRECISION);
  return passed;
}
