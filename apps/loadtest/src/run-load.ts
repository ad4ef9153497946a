import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { createBatchReader } from './batches.ts';
import type { Channel } from './channels.ts';
import { type Audience, Ledger } from './ledger.ts';
import { Person, type Run } from './person.ts';
import { type Report, reportOf } from './report.ts';
import { formatNumber } from './table.ts';

const CONNECTING_AT_ONCE = 50;
const POLL_MS = 20;

export interface Load {
  /** Sockets and senders are dealt out to the channels in turn. */
  sockets: number;
  /** Each sends its next message as soon as its last is acknowledged. */
  senders: number;
  seconds: number;
}

interface LoadOptions extends Load {
  channels: Channel[];
  /** How long nothing may happen before what is outstanding counts as lost. */
  patienceMs?: number;
  onProgress?: (line: string) => void;
}

function* inTurn<Item>(items: Item[]): Generator<Item, never> {
  if (items.length === 0) throw new Error('A load needs a channel with at least one member.');
  for (;;) yield* items;
}

function seatPeople(run: Run, { channels, sockets }: LoadOptions): Person[] {
  const rooms = channels.map(({ tokens, ...address }) => {
    const audience: Audience = { sent: [], inboxes: [] };
    return { address, audience, tokens: inTurn(tokens), readBatch: createBatchReader(run.ledger) };
  });
  return [...inTurn(rooms).take(sockets)].map(({ address, audience, tokens, readBatch }) => {
    const inbox = run.ledger.join(audience);
    return new Person(run, { ...address, token: tokens.next().value, inbox, readBatch });
  });
}

/** Resolves when `isDone`, or when `progress` has stood still for `patienceMs`. */
async function watch(
  { signal }: Run,
  patienceMs: number,
  progress: () => number,
  isDone: () => boolean,
): Promise<void> {
  let last = { value: progress(), at: performance.now() };
  while (!isDone()) {
    await sleep(POLL_MS, undefined, { signal });
    if (progress() !== last.value) last = { value: progress(), at: performance.now() };
    else if (performance.now() - last.at > patienceMs) return;
  }
}

async function connectAll(run: Run, people: Person[], patienceMs: number): Promise<void> {
  const queue = people.values();
  let connected = 0;
  const lanes = Array.from({ length: CONNECTING_AT_ONCE }, async () => {
    for (const person of queue) {
      await person.connect();
      connected++;
    }
  });
  const allConnected = (): boolean => connected === people.length;
  await Promise.race([Promise.all(lanes), watch(run, patienceMs, () => connected, allConnected)]);
  if (!allConnected()) throw new Error(`Only ${connected} of ${people.length} sockets connected.`);
}

/** Connects, chats for `seconds`, waits for what is still on its way, and reports. */
export async function runLoad(options: LoadOptions): Promise<Report> {
  const { sockets, senders, seconds, patienceMs = 15_000, onProgress: say } = options;
  const over = new AbortController();
  setMaxListeners(0, over.signal);
  const ledger = new Ledger();
  const run = { ledger, signal: over.signal, setbacks: { reconnects: 0, rateLimited: 0 } };
  const people = seatPeople(run, options);
  let ticker: NodeJS.Timeout | undefined;

  try {
    say?.(`Connecting ${formatNumber(sockets)} sockets`);
    await connectAll(run, people, patienceMs);

    const startedAt = performance.now();
    ticker = setInterval(() => {
      const elapsed = Math.round((performance.now() - startedAt) / 1000);
      say?.(
        `${elapsed} s: ${formatNumber(ledger.acknowledged)} messages, ${formatNumber(ledger.deliveries)} deliveries`,
      );
    }, 1000);

    let sending = senders;
    const speakers = [...inTurn(people).take(senders)].map(async (person) => {
      while (!over.signal.aborted && performance.now() < startedAt + seconds * 1000)
        await person.speak();
      sending--;
    });
    const progress = (): number =>
      ledger.acknowledged + ledger.deliveries + run.setbacks.rateLimited;
    const isDone = (): boolean => sending === 0 && ledger.deliveries >= ledger.owed;
    const settled = watch(run, patienceMs, progress, isDone);
    // A refusal ends the run at once. A send that is never answered must not keep it waiting.
    await Promise.race([settled, Promise.all(speakers).then(() => settled)]);
    return reportOf(run, { sockets, senders, startedAt });
  } finally {
    clearInterval(ticker);
    over.abort();
    for (const person of people) person.close();
  }
}
