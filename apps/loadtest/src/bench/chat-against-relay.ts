import { faultsOf, LABELS, type Report } from '../report.ts';
import { type Crowd, withCrowd } from '../run-load.ts';
import type { Traffic } from '../share.ts';
import type { Bench, Contest, Measure } from './bench-case.ts';
import { type Contender, type Population, startProduct, startRelay } from './contenders.ts';
import { metered, unitCosts } from './meter.ts';
import { untilAtRest } from './usage.ts';

const FIGURES = [
  'messagesPerSecond',
  'deliveriesPerSecond',
  'p50Ms',
  'p99Ms',
  'generatorBusyPercent',
] as const;

/** Chats, and rejects unless everyone got everything, once and in order. */
export async function chatSoundly(crowd: Crowd, traffic: Traffic): Promise<Report> {
  const report = await crowd.chat(traffic);
  const faults = faultsOf(report);
  if (faults) throw new Error(faults);
  return report;
}

/** Shows that every socket is live, by one message in each channel. */
export function callRoll(crowd: Crowd, { channels }: Contender): Promise<Report> {
  return chatSoundly(crowd, { senders: channels.length, seconds: 0 });
}

/** Everyone connects and then chats. Neither arriving nor leaving falls into a measurement. */
export function chatOn(
  contender: Contender,
  { sockets, ...traffic }: { sockets: number } & Omit<Traffic, 'seconds'>,
): Measure {
  const { channels, nodes } = contender;
  return async (seconds) => {
    const { result: report, spent } = await withCrowd({ channels, sockets }, async (crowd) => {
      await untilAtRest(nodes);
      return metered(contender, () => chatSoundly(crowd, { ...traffic, seconds }));
    });
    await untilAtRest(nodes);
    return {
      ...Object.fromEntries(FIGURES.map((figure) => [LABELS[figure], report[figure]])),
      ...unitCosts(spent, report.messages, 'message'),
      'servers CPU per delivery (µs)': (spent.servers * 1000) / report.deliveries,
    };
  };
}

/** The same measurement of the product and of the relay, each with the same people. */
export async function againstRelay(
  bench: Bench,
  people: Population,
  measureOn: (contender: Contender) => Measure,
): Promise<Contest> {
  return {
    product: measureOn(await startProduct(bench, people)),
    baseline: measureOn(await startRelay(bench, people)),
  };
}
