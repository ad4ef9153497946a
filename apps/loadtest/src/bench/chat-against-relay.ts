import { faultsOf, LABELS } from '../report.ts';
import { runLoad } from '../run-load.ts';
import type { BenchCase, Measure } from './bench-case.ts';
import { type Contender, type Population, startProduct, startRelay } from './contenders.ts';

const FIGURES = ['messagesPerSecond', 'deliveriesPerSecond', 'p50Ms', 'p99Ms'] as const;

/** Everyone connects, and `senders` chat as fast as they are answered, on the product and the relay. */
export function chatAgainstRelay({
  senders,
  ...people
}: Population & { senders: number }): BenchCase['prepare'] {
  const sockets = people.tenants * people.users;
  const chatOn =
    ({ server, channels }: Contender): Measure =>
    async (seconds) => {
      const report = await runLoad({ channels, sockets, senders, seconds });
      const faults = faultsOf(report);
      if (faults) throw new Error(`${server.name}: ${faults}`);
      return Object.fromEntries(FIGURES.map((figure) => [LABELS[figure], report[figure]]));
    };

  return async (bench) => ({
    product: chatOn(await startProduct(bench, people)),
    baseline: chatOn(await startRelay(bench, people)),
  });
}
