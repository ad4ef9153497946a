import { formatNumber, formatTable } from '../table.ts';
import type { Figures, Rounds, SideNames, Target } from './bench-case.ts';

interface Spread {
  median: number;
  min: number;
  max: number;
}

export interface Comparison {
  figure: string;
  product: Spread;
  between?: Spread;
  baseline?: Spread;
  /** Of the medians. */
  ratio?: number;
  target?: Target & { met: boolean };
}

function spreadOf(rounds: Figures[] | undefined, figure: string): Spread | undefined {
  const values = (rounds ?? []).flatMap((round) => round[figure] ?? []).sort((a, b) => a - b);
  if (values.length === 0) return undefined;
  const middle = values.slice(Math.ceil(values.length / 2) - 1, Math.floor(values.length / 2) + 1);
  const median = middle.reduce((sum, value) => sum + value) / middle.length;
  return { median, min: Math.min(...values), max: Math.max(...values) };
}

function meets(value: number | undefined, target: Target): boolean {
  if (value === undefined) return false;
  return 'atLeast' in target ? value >= target.atLeast : value <= target.atMost;
}

export function compare(rounds: Rounds, targets: Record<string, Target>): Comparison[] {
  const figures = new Set([...rounds.product, targets].flatMap(Object.keys));
  return [...figures].map((figure) => {
    const product = spreadOf(rounds.product, figure);
    if (!product) throw new Error(`"${figure}" has a target, and was not measured.`);
    const baseline = spreadOf(rounds.baseline, figure);
    const ratio = baseline?.median ? product.median / baseline.median : undefined;
    // A ratio has no verdict when the baseline was left out of the run.
    const isJudged = rounds.baseline.length > 0 || targets[figure]?.absolute;
    const target = isJudged ? targets[figure] : undefined;
    return {
      figure,
      product,
      between: spreadOf(rounds.between, figure),
      baseline,
      ratio,
      target: target && { ...target, met: meets(target.absolute ? product.median : ratio, target) },
    };
  });
}

function formatSpread(spread: Spread | undefined): string {
  if (!spread) return '';
  const { median, min, max } = spread;
  const range = min === max ? '' : ` (${formatNumber(min)} to ${formatNumber(max)})`;
  return formatNumber(median) + range;
}

function formatTarget({ target }: Comparison): string {
  if (!target) return '';
  const bound = 'atLeast' in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`;
  return `${bound}${target.absolute ? '' : '×'} ${target.met ? 'met' : 'MISSED'}`;
}

export function formatComparisons(
  comparisons: Comparison[],
  names: SideNames = { product: 'product', baseline: 'baseline' },
): string {
  const sides = (['product', 'between', 'baseline'] as const).filter((side) => names[side]);
  return formatTable([
    ['median (range)', ...sides.map((side) => names[side] ?? side), 'ratio', 'target'],
    ...comparisons.map((row) => [
      row.figure,
      ...sides.map((side) => formatSpread(row[side])),
      row.ratio === undefined ? '' : `${formatNumber(row.ratio)}×`,
      formatTarget(row),
    ]),
  ]);
}
