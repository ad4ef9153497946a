import type { Own } from '@rookery/stack';

/** Figures by label, such as `deliveries/s`. */
export type Figures = Record<string, number>;

/** Measures once, for about `seconds`. Rejects if the result was wrong, however fast it came. */
export type Measure = (seconds: number) => Promise<Figures>;

/** A bound on the product's median divided by the baseline's. */
export type Target = { atLeast: number } | { atMost: number };

export interface Bench {
  /** An empty folder, removed afterwards. */
  dir: string;
  /** What a case owns is stopped afterwards. */
  own: Own;
}

export interface BenchCase {
  name: string;
  about: string;
  /** By the label of a figure. */
  targets: Record<string, Target>;
  prepare(bench: Bench): Promise<{ product: Measure; baseline: Measure }>;
}
