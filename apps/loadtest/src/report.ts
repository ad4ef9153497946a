import type { Run } from './person.ts';
import { formatNumber, formatTable } from './table.ts';

export const LABELS = {
  sockets: 'sockets',
  senders: 'senders',
  seconds: 'seconds',
  messages: 'messages',
  deliveries: 'deliveries',
  messagesPerSecond: 'messages/s',
  deliveriesPerSecond: 'deliveries/s',
  p50Ms: 'p50 (ms)',
  p99Ms: 'p99 (ms)',
  reconnects: 'reconnects',
  rateLimited: 'rate limited',
  missing: 'missing',
  repeated: 'repeated',
  outOfOrder: 'out of order',
  misdelivered: 'misdelivered',
  unacknowledged: 'unacknowledged',
};

const FAULTS = ['missing', 'repeated', 'outOfOrder', 'misdelivered', 'unacknowledged'] as const;

export type Report = Record<keyof typeof LABELS, number>;

/** Rates run from the first send to the last delivery, so a backlog counts against them. */
export function reportOf(
  { ledger, setbacks }: Run,
  { sockets, senders, startedAt }: { sockets: number; senders: number; startedAt: number },
): Report {
  const seconds = Math.ceil((ledger.lastDeliveryAt || performance.now()) - startedAt) / 1000;
  return {
    sockets,
    senders,
    seconds,
    messages: ledger.acknowledged,
    deliveries: ledger.deliveries,
    messagesPerSecond: Math.round((ledger.acknowledged / seconds) * 10) / 10,
    deliveriesPerSecond: Math.round((ledger.deliveries / seconds) * 10) / 10,
    p50Ms: ledger.latency.percentile(50) / 1000,
    p99Ms: ledger.latency.percentile(99) / 1000,
    ...setbacks,
    missing: ledger.missing(),
    ...ledger.faults,
    unacknowledged: ledger.sent - ledger.acknowledged,
  };
}

/** A sentence about what went wrong, if anything did. */
export function faultsOf(report: Report): string | undefined {
  const found = FAULTS.filter((fault) => report[fault] > 0);
  const counts = found.map((fault) => `${formatNumber(report[fault])} ${LABELS[fault]}`);
  return found.length > 0 ? `Delivery was faulty: ${counts.join(', ')}.` : undefined;
}

export function formatReport(report: Report): string {
  const labels = new Map(Object.entries(LABELS));
  return formatTable(
    Object.entries(report).map(([name, value]) => [labels.get(name) ?? name, formatNumber(value)]),
  );
}
