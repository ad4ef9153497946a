import { setTimeout as sleep } from 'node:timers/promises';
import type { ReadPosition } from '@rookery/protocol';
import {
  overloaded,
  type Platform,
  type ReadReport,
  type Realtime,
  refusal,
} from '../../platform/index.ts';
import { storeReadPositions } from './read-positions.ts';

interface Node {
  platform: Platform;
  realtime: Realtime;
}

type Waiter = ReadReport & PromiseWithResolvers<ReadPosition>;

const MAX_WAITING = 20_000;
const MAX_BATCH = 2000;
const RETRY_MS = 250;
/**
 * The more reports came from sockets, the longer the next batch waits. HTTP requests alone cause no
 * wait.
 */
const BATCH_DELAY_MS = { perReport: 50, most: 1000 };
const REPORT_MS = { least: 500, perSocket: 30, most: 10_000 };

/** The reports that wait on each node, by tenant id. */
const queues = new WeakMap<Platform, Map<number, Waiter[]>>();

/**
 * How long a client should wait before its next report for a conversation. A report costs more than
 * a delivery, so in a crowd one report has to stand for several messages.
 */
export function reportIntervalMs({ signals }: Realtime, tenantId: number, groupId: number): number {
  const { least, perSocket, most } = REPORT_MS;
  return Math.min(most, Math.max(least, perSocket * signals.socketsIn(tenantId, groupId)));
}

/**
 * Stores a position together with the tenant's others that wait on this node, and announces it.
 * It resolves only after the commit, so a client that repeats what was not answered loses nothing.
 */
export function reportRead(
  node: Node,
  tenantId: number,
  report: ReadReport,
): Promise<ReadPosition> {
  const tenants = queues.get(node.platform) ?? new Map<number, Waiter[]>();
  queues.set(node.platform, tenants);
  const waiting = tenants.get(tenantId) ?? [];
  if (waiting.length >= MAX_WAITING) return Promise.reject(overloaded());

  const waiter = { ...report, ...Promise.withResolvers<ReadPosition>() };
  waiting.push(waiter);
  if (!tenants.has(tenantId)) {
    tenants.set(tenantId, waiting);
    void storeAll(node, tenantId, waiting, () => tenants.delete(tenantId));
  }
  return waiter.promise;
}

async function storeAll(
  node: Node,
  tenantId: number,
  waiting: Waiter[],
  onEmpty: () => void,
): Promise<void> {
  while (waiting.length > 0) {
    const batch = waiting.splice(0, MAX_BATCH);
    const locked = await storeBatch(node, tenantId, batch).catch((error) => {
      for (const waiter of batch) waiter.reject(error);
      return [];
    });
    waiting.push(...locked);
    const fromSockets = batch.filter(({ from }) => from).length;
    const delayMs = Math.min(BATCH_DELAY_MS.most, BATCH_DELAY_MS.perReport * fromSockets);
    if (locked.length > 0) await sleep(RETRY_MS);
    else if (waiting.length < MAX_BATCH) await sleep(delayMs);
  }
  onEmpty();
}

/** Returns those whose row another transaction holds. */
async function storeBatch(
  { platform, realtime }: Node,
  tenantId: number,
  batch: Waiter[],
): Promise<Waiter[]> {
  const wanted = batch.map(({ position }) => position);
  const outcomes = await platform.database.transact(tenantId, (tx) =>
    storeReadPositions(tx, wanted),
  );
  const locked: Waiter[] = [];
  const stored: ReadReport[] = [];
  for (const [at, waiter] of batch.entries()) {
    const position = outcomes[at];
    if (!position) waiter.reject(refusal('conversation.notFound'));
    else if (position === 'locked') locked.push(waiter);
    else {
      waiter.resolve(position);
      stored.push({ position, from: waiter.from });
      realtime.signals.read(tenantId, position);
    }
  }
  realtime.ownDevices.tell(tenantId, stored);
  return locked;
}
