import type { Own } from '@rookery/stack';
import type { Profiler } from './profiler.ts';

/** Figures by label, such as `deliveries/s`. */
export type Figures = Record<string, number>;

/** Measures once, for about `seconds`. Rejects if the result was wrong, however fast it came. */
export type Measure = (seconds: number) => Promise<Figures>;

/** A bound on the product's median divided by the baseline's, or if `absolute` on that median. */
export type Target = ({ atLeast: number } | { atMost: number }) & { absolute?: true };

/** The other servers that the product is measured against, besides a case's baseline. */
export const PEERS = ['nats', 'nchan'] as const;
export type Peer = (typeof PEERS)[number];

export const RIVALS = ['relay', ...PEERS] as const;
export type Rival = (typeof RIVALS)[number];

export interface Plan {
  rounds: number;
  /** The length of one measurement. */
  seconds: number;
}

export interface Bench {
  /** An empty folder, removed afterwards. */
  dir: string;
  /** What a case owns is stopped afterwards. */
  own: Own;
  /** A size under `--scale`, and never below `least`. */
  scaled(size: number, least?: number): number;
  soakSeconds: number;
  /** The length of one measurement, for a case that measures by itself. */
  seconds: number;
  /** Which to start, in a case that has a choice. */
  against: readonly Rival[];
  profiler?: Profiler;
}

/** Sides that are measured in turns. */
export interface Contest extends Partial<Record<Peer, Measure>> {
  product: Measure;
  baseline?: Measure;
  /** A third side, which is shown and has no target. */
  between?: Measure;
  /** Figures of the product that were measured once. */
  facts?: Figures;
}

/** The measurements of each side. */
export type Rounds = Record<'product' | 'baseline', Figures[]> &
  Partial<Record<'between' | Peer, Figures[]>>;

/** What the sides are called. */
export type SideNames = { product: string; between?: string; baseline?: string };

export interface BenchCase {
  name: string;
  about: string;
  /** By the label of a figure. */
  targets: Record<string, Target>;
  /** Bounds on the product's median divided by a peer's. */
  peerTargets?: Partial<Record<Peer, Record<string, Target>>>;
  sides?: SideNames;
  /** Where the default plan does not suit it. */
  plan?: Partial<Plan> & { warmUp?: false };
  /** Too long for a run that names no case. */
  onlyByName?: true;
  /** A case whose sides cannot take turns measures them itself, and returns the rounds. */
  prepare(bench: Bench): Promise<Contest | { rounds: Rounds }>;
}
