import { faultsOf, LABELS } from '../report.ts';
import { runLoad } from '../run-load.ts';
import type { BenchCase, Measure } from './bench-case.ts';
import { type Contender, type Population, startProduct, startRelay } from './contenders.ts';

const FIGURES = ['messagesPerSecond', 'deliveriesPerSecond', 'p50Ms', 'p99Ms'] as const;

/** Everyone connects, and `senders` chat as fast as they are answered. */
export function chatOn(
  { server, channels }: Contender,
  load: { sockets: number; senders: number },
): Measure {
  return async (seconds) => {
    const report = await runLoad({ channels, ...load, seconds });
    const faults = faultsOf(report);
    if (faults) throw new Error(`${server.name}: ${faults}`);
    return Object.fromEntries(FIGURES.map((figure) => [LABELS[figure], report[figure]]));
  };
}

export function chatAgainstRelay({
  senders,
  ...people
}: Population & { senders: number }): BenchCase['prepare'] {
  const load = { sockets: people.tenants * people.users, senders };
  return async (bench) => ({
    product: chatOn(await startProduct(bench, people), load),
    baseline: chatOn(await startRelay(bench, people), load),
  });
}
