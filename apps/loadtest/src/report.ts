import { countOf, merge, percentile } from './histogram.ts';
import { type Count, FAULTS, type Tally, type Traffic } from './share.ts';
import { formatNumber, formatTable } from './table.ts';

export const LABELS = {
  sockets: 'sockets',
  senders: 'senders',
  workers: 'workers',
  connectMs: 'time to connect (ms)',
  seconds: 'seconds',
  messages: 'messages',
  deliveries: 'deliveries',
  messagesPerSecond: 'messages/s',
  deliveriesPerSecond: 'deliveries/s',
  p50Ms: 'p50 (ms)',
  p99Ms: 'p99 (ms)',
  maxMs: 'slowest (ms)',
  reads: 'reads',
  readP99Ms: 'read p99 (ms)',
  failedReads: 'failed reads',
  generatorBusyPercent: 'generator busy (%)',
  sendLagP99Ms: 'send lag p99 (ms)',
  reconnects: 'reconnects',
  rateLimited: 'rate limited',
  missing: 'missing',
  repeated: 'repeated',
  outOfOrder: 'out of order',
  misdelivered: 'misdelivered',
  unacknowledged: 'unacknowledged',
};

const PERCENTILES = [50, 75, 90, 95, 99, 99.9, 99.99, 100];
const BUSY_PERCENT = 85;
/** Lag under this is the timers' own. */
const LAG_MS = 5;

type Totals = Record<keyof typeof LABELS, number>;
type Moment = Pick<Totals, 'messages' | 'deliveries' | 'p50Ms' | 'p99Ms' | 'generatorBusyPercent'>;

export interface Report extends Totals {
  percentiles: { percent: number; ms: number }[];
  /** Second by second. */
  timeline: Moment[];
}

function busiest(parts: { busy: number }[]): number {
  return Math.round(100 * Math.max(...parts.map(({ busy }) => busy)));
}

function momentOf(seconds: Tally['seconds']): Moment {
  const latency = merge(seconds.map((second) => second.latency));
  return {
    messages: seconds.reduce((sum, { messages }) => sum + messages, 0),
    deliveries: countOf(latency),
    p50Ms: percentile(latency, 50),
    p99Ms: percentile(latency, 99),
    generatorBusyPercent: busiest(seconds),
  };
}

/** Rates run from the first send to the last delivery, so a backlog counts against them. */
export function reportOf(
  tallies: Tally[],
  run: Traffic & { sockets: number; connectMs: number; startedAt: number },
): Report {
  const total = (name: Count): number => tallies.reduce((sum, { counts }) => sum + counts[name], 0);
  const lastDeliveryAt = Math.max(...tallies.map((tally) => tally.lastDeliveryAt));
  const seconds = Math.max(run.seconds, Math.ceil(lastDeliveryAt - run.startedAt) / 1000);
  const allSeconds = tallies.flatMap((tally) => tally.seconds);
  const { messages, deliveries, p50Ms, p99Ms } = momentOf(allSeconds);
  const latency = merge(allSeconds.map((second) => second.latency));
  const readLatency = merge(tallies.map((tally) => tally.readLatency));
  const length = Math.max(...tallies.map((tally) => tally.seconds.length));
  return {
    sockets: run.sockets,
    senders: run.senders,
    workers: tallies.length,
    connectMs: Math.round(run.connectMs),
    seconds,
    messages,
    deliveries,
    messagesPerSecond: Math.round((messages / seconds) * 10) / 10,
    deliveriesPerSecond: Math.round((deliveries / seconds) * 10) / 10,
    p50Ms,
    p99Ms,
    maxMs: percentile(latency, 100),
    reads: countOf(readLatency),
    readP99Ms: percentile(readLatency, 99),
    failedReads: total('failedReads'),
    generatorBusyPercent: busiest(tallies),
    sendLagP99Ms: percentile(merge(tallies.map((tally) => tally.sendLag)), 99),
    reconnects: total('reconnects'),
    rateLimited: total('rateLimited'),
    missing: total('missing'),
    repeated: total('repeated'),
    outOfOrder: total('outOfOrder'),
    misdelivered: total('misdelivered'),
    unacknowledged: total('unacknowledged'),
    percentiles: PERCENTILES.map((percent) => ({ percent, ms: percentile(latency, percent) })),
    timeline: Array.from({ length }, (_, index) =>
      momentOf(tallies.flatMap((tally) => tally.seconds[index] ?? [])),
    ),
  };
}

/** A sentence about what went wrong, if anything did. */
export function faultsOf(report: Report): string | undefined {
  const found = FAULTS.filter((fault) => report[fault] > 0);
  const counts = found.map((fault) => `${formatNumber(report[fault])} ${LABELS[fault]}`);
  return found.length > 0 ? `Delivery was faulty: ${counts.join(', ')}.` : undefined;
}

/** Reasons not to take the figures for the server's. */
export function warningsOf(report: Report): string[] {
  const { generatorBusyPercent: busy, sendLagP99Ms: lag, failedReads } = report;
  const advice = 'Add --workers, or run it on another machine.';
  return [
    busy >= BUSY_PERCENT &&
      `The generator is the bottleneck: a worker was busy ${busy}% of the time. ${advice}`,
    lag > Math.max(LAG_MS, report.p99Ms / 4) &&
      `The generator fell behind: 1 in 100 messages left ${formatNumber(lag)} ms late or more, which counts as latency. ${advice}`,
    report.rateLimited > 0 &&
      'Rate limits held the senders back. Run the nodes with RATE_LIMIT_SCALE=1000.',
    failedReads > 0 &&
      `${formatNumber(failedReads)} reads failed, and are not in the read latency.`,
  ].filter((warning) => warning !== false);
}

/** Each total as a label and a value. */
export function totalsOf(report: Report): [string, string][] {
  const labels = new Map(Object.entries(LABELS));
  return Object.entries(report).flatMap(([name, value]): [string, string][] => {
    const label = labels.get(name);
    return label ? [[label, formatNumber(value)]] : [];
  });
}

export function formatReport(report: Report): string {
  return formatTable(totalsOf(report));
}
