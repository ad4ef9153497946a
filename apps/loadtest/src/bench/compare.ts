import { formatNumber, formatTable } from '../table.ts';
import type { Figures, Target } from './bench-case.ts';

interface Spread {
  median: number;
  min: number;
  max: number;
}

export interface Comparison {
  figure: string;
  product: Spread;
  baseline: Spread;
  /** Of the medians. */
  ratio: number;
  target?: Target & { met: boolean };
}

export type Rounds = Record<'product' | 'baseline', Figures[]>;

function spreadOf(rounds: Figures[], figure: string): Spread {
  const values = rounds.flatMap((round) => round[figure] ?? []).sort((a, b) => a - b);
  const middle = values.slice(Math.ceil(values.length / 2) - 1, Math.floor(values.length / 2) + 1);
  const median = middle.reduce((sum, value) => sum + value) / middle.length;
  return { median, min: Math.min(...values), max: Math.max(...values) };
}

function meets(ratio: number, target: Target): boolean {
  return 'atLeast' in target ? ratio >= target.atLeast : ratio <= target.atMost;
}

export function compare(rounds: Rounds, targets: Record<string, Target>): Comparison[] {
  return Object.keys(rounds.product[0] ?? {}).map((figure) => {
    const product = spreadOf(rounds.product, figure);
    const baseline = spreadOf(rounds.baseline, figure);
    const ratio = product.median / baseline.median;
    const target = targets[figure];
    return {
      figure,
      product,
      baseline,
      ratio,
      target: target && { ...target, met: meets(ratio, target) },
    };
  });
}

function formatSpread({ median, min, max }: Spread): string {
  return `${formatNumber(median)} (${formatNumber(min)} to ${formatNumber(max)})`;
}

function formatTarget({ target }: Comparison): string {
  if (!target) return '';
  const bound = 'atLeast' in target ? `≥ ${target.atLeast}×` : `≤ ${target.atMost}×`;
  return `${bound} ${target.met ? 'met' : 'MISSED'}`;
}

export function formatComparisons(comparisons: Comparison[]): string {
  return formatTable([
    ['median (range)', 'product', 'baseline', 'ratio', 'target'],
    ...comparisons.map((row) => [
      row.figure,
      formatSpread(row.product),
      formatSpread(row.baseline),
      `${formatNumber(row.ratio)}×`,
      formatTarget(row),
    ]),
  ]);
}
