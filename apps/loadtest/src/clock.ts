const OFFSET_MS = Number(process.hrtime.bigint()) / 1e6 - performance.now();

/** Milliseconds on a steady clock that all processes of this machine share. */
export function now(): number {
  return performance.now() + OFFSET_MS;
}
