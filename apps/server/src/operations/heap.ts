import { getHeapStatistics, setFlagsFromString } from 'node:v8';

const LEAST_PERCENT = 20;
/** With less room than this, a small heap is collected so often that the pauses show. */
const LEAST_ROOM_BYTES = 64 * 2 ** 20;
const REVIEW_MS = 500;

/** Left alone, V8 lets the heap grow to four times what is in use, and most of that is sockets. */
export function boundHeapGrowth(): void {
  setInterval(() => {
    const percent = (100 * LEAST_ROOM_BYTES) / getHeapStatistics().used_heap_size;
    setFlagsFromString(`--heap-growing-percent=${Math.round(Math.max(LEAST_PERCENT, percent))}`);
  }, REVIEW_MS).unref();
}
