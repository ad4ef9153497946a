import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import pLimit from 'p-limit';
import { mapInSlices } from '../slices.ts';
import { refusal } from '../wording.ts';
import type { ImportOf, ReadOrder, ReadResult } from './reader-thread.ts';

const READ_SECONDS = 120;
/** A preview is soon followed by its import, so a thread is kept for a while. */
const IDLE_MS = 60_000;

/** The readers word the reason themselves. */
const kinds = {
  TOO_LARGE: 'fileReading.tooLarge',
  UNREADABLE: 'fileReading.unreadable',
  MISSING_COLUMN: 'fileReading.unreadable',
  AMBIGUOUS_DATE_ORDER: 'fileReading.ambiguousDates',
} as const;

/** A small workbook can unpack to a great deal, so only two files are read at a time. */
const limitReads = pLimit(2);
/** Each idle thread, with the timer that will end it. */
const idle = new Map<Worker, NodeJS.Timeout>();

function takeThread(): Worker {
  const [thread] = idle.keys();
  if (!thread) {
    const script = fileURLToPath(new URL('reader-thread.ts', import.meta.url));
    return new Worker(script, { execArgv: [] });
  }
  clearTimeout(idle.get(thread));
  idle.delete(thread);
  return thread;
}

function keepThread(thread: Worker): void {
  const end = (): void => {
    idle.delete(thread);
    void thread.terminate();
  };
  thread.unref();
  idle.set(thread, setTimeout(end, IDLE_MS).unref());
}

async function ask(order: ReadOrder): Promise<ReadResult> {
  const thread = takeThread();
  const signal = AbortSignal.timeout(READ_SECONDS * 1000);
  try {
    thread.postMessage(order);
    const [result] = await once(thread, 'message', { signal });
    keepThread(thread);
    return result;
  } catch (error) {
    await thread.terminate();
    if (!signal.aborted) throw error;
    throw refusal('fileReading.tooSlow', { seconds: READ_SECONDS });
  }
}

/** Reads a sheet or a calendar away from the event loop, or refuses it by naming the cause. */
export async function readInThread<Order extends ReadOrder>(
  order: Order,
): Promise<ImportOf[Order['kind']]> {
  const result = await limitReads(ask, order);
  if ('code' in result) throw refusal(kinds[result.code], { reason: result.message });
  const utf8 = new TextDecoder();
  const batches = await mapInSlices(result.batches, (batch) => JSON.parse(utf8.decode(batch)));
  return { ...JSON.parse(result.rest), rows: batches.flat() };
}
