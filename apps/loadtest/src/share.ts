import type { Channel } from './channels.ts';
import type { Histogram } from './histogram.ts';
import type { Receipt } from './ledger.ts';
import type { Second } from './timeline.ts';

/** Who connects. Sockets are dealt out to the channels in turn. */
export interface Gathering {
  channels: Channel[];
  sockets: number;
  /** Handshakes under way at once. The default is 50. */
  connecting?: number;
  /** People behave as the web app does, and not as sockets that only send and receive. */
  asApp?: boolean;
  /** How long nothing may happen before what is outstanding counts as lost. */
  patienceMs?: number;
}

/** What they do. */
export interface Traffic {
  /** Without a rate, each sends its next message as soon as its last is acknowledged. */
  senders: number;
  seconds: number;
  /** Messages a second, sent on time whether or not earlier ones have been answered. */
  rate?: number;
  /** Sockets that are cut each second, and resume. */
  churn?: number;
  /** Requests a second for history, the snapshot and search, in turn. */
  reads?: number;
}

/** Which part of a run falls to one worker. */
export interface Assignment extends Gathering {
  runId: string;
  worker: number;
  workers: number;
}

export const FAULTS = [
  'missing',
  'repeated',
  'outOfOrder',
  'misdelivered',
  'unacknowledged',
] as const;

export type Count = (typeof FAULTS)[number] | 'reconnects' | 'rateLimited' | 'failedReads';

export interface Tally {
  counts: Record<Count, number>;
  seconds: Second[];
  lastDeliveryAt: number;
  /** The share of the run in which the worker was not waiting. */
  busy: number;
  /** How long after its intended time each message left. */
  sendLag: Histogram;
  readLatency: Histogram;
}

export interface Progress {
  messages: number;
  deliveries: number;
}

/** One worker's part of a run. Every worker ends a step before any begins the next. */
export interface Share {
  connect(): Promise<void>;
  send(traffic: Traffic, startedAt: number): Promise<Receipt[]>;
  /** Waits for what the other workers sent, too. */
  settle(receipts: Receipt[]): Promise<Tally>;
  progress(): Promise<Progress>;
  close(): Promise<void>;
}
