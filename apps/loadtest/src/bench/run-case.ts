import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { startTogether } from '@rookery/stack';
import type { BenchCase, Contest, Plan, Rounds } from './bench-case.ts';
import { type Comparison, compare } from './compare.ts';
import { type HotFunction, Profiler } from './profiler.ts';

/** Not the system's temporary folder, which may be in memory, where a commit costs nothing. */
const SCRATCH = resolve('.data');
const WARM_UP_SECONDS = 2;
const SIDES = ['product', 'between', 'baseline'] as const;

export const DEFAULT_PLAN: Plan = { rounds: 5, seconds: 3 };

export interface Settings extends Partial<Plan> {
  scale: number;
  soakMinutes: number;
  profile?: boolean;
}

export interface CaseResult extends Plan {
  comparisons: Comparison[];
  profile?: { folder: string; functions: HotFunction[] };
}

/** The sides take turns, and turns at going first, so that drift in the machine hits all alike. */
async function alternate(
  { name, plan }: BenchCase,
  contest: Contest,
  { rounds, seconds }: Plan,
  profiler: Profiler | undefined,
): Promise<Rounds> {
  profiler?.pause(true);
  for (const side of plan?.warmUp === false ? [] : SIDES) {
    await contest[side]?.(Math.min(seconds, WARM_UP_SECONDS));
  }
  const results: Required<Rounds> = { product: [], between: [], baseline: [] };
  for (let round = 1; round <= rounds; round++) {
    console.error(`${name}: round ${round} of ${rounds}`);
    for (const side of round % 2 ? SIDES : SIDES.toReversed()) {
      profiler?.pause(side !== 'product');
      const figures = await contest[side]?.(seconds);
      if (figures) results[side].push(figures);
    }
  }
  if (contest.facts) results.product.push(contest.facts);
  return results;
}

export async function runCase(benchCase: BenchCase, settings: Settings): Promise<CaseResult> {
  const { name, targets } = benchCase;
  const { rounds, seconds } = { ...DEFAULT_PLAN, ...benchCase.plan, ...settings };
  mkdirSync(SCRATCH, { recursive: true });
  const dir = mkdtempSync(join(SCRATCH, 'bench-'));
  process.once('exit', () => rmSync(dir, { recursive: true, force: true, maxRetries: 5 }));

  const profiler = settings.profile ? new Profiler(join(SCRATCH, 'profiles', name)) : undefined;
  const bench = {
    dir,
    scaled: (size: number, least = 1) => Math.max(least, Math.round(size * settings.scale)),
    soakSeconds: settings.soakMinutes * 60,
    profiler,
  };
  console.error(`${name}: starting`);
  const prepared = await startTogether((own) => benchCase.prepare({ ...bench, own }));
  try {
    const results =
      'rounds' in prepared
        ? prepared.rounds
        : await alternate(benchCase, prepared, { rounds, seconds }, profiler);
    return {
      rounds,
      seconds,
      comparisons: compare(results, targets),
      profile: profiler?.summary(),
    };
  } finally {
    await prepared.stop();
  }
}
