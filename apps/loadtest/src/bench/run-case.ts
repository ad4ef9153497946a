import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { startTogether } from '@rookery/stack';
import {
  type BenchCase,
  type Contest,
  PEERS,
  type Peer,
  type Plan,
  RIVALS,
  type Rival,
  type Rounds,
} from './bench-case.ts';
import { type Comparison, compare } from './compare.ts';
import { type HotFunction, Profiler } from './profiler.ts';

/** Not the system's temporary folder, which may be in memory, where a commit costs nothing. */
const SCRATCH = resolve('.data');
const WARM_UP_SECONDS = 2;
const SIDES = ['product', 'between', 'baseline', ...PEERS] as const;

export const DEFAULT_PLAN: Plan = { rounds: 5, seconds: 3 };

export interface Settings extends Partial<Plan> {
  scale: number;
  soakMinutes: number;
  against?: Rival[];
  profile?: boolean;
}

export interface CaseResult extends Plan {
  comparisons: Comparison[];
  /** The same, with each peer that was measured in the baseline's place. */
  peers: { peer: Peer; comparisons: Comparison[] }[];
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
  const results: Required<Rounds> = { product: [], between: [], baseline: [], nats: [], nchan: [] };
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
  const { name, targets, peerTargets } = benchCase;
  const { rounds, seconds } = { ...DEFAULT_PLAN, ...benchCase.plan, ...settings };
  mkdirSync(SCRATCH, { recursive: true });
  const dir = mkdtempSync(join(SCRATCH, 'bench-'));
  process.once('exit', () => rmSync(dir, { recursive: true, force: true, maxRetries: 5 }));

  const profiler = settings.profile ? new Profiler(join(SCRATCH, 'profiles', name)) : undefined;
  const bench = {
    dir,
    scaled: (size: number, least = 1) => Math.max(least, Math.round(size * settings.scale)),
    soakSeconds: settings.soakMinutes * 60,
    seconds,
    against: settings.against ?? RIVALS,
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
      peers: PEERS.flatMap((peer) => {
        const { product, [peer]: baseline } = results;
        if (!baseline?.length) return [];
        const all = compare({ product, baseline }, peerTargets?.[peer] ?? {});
        return { peer, comparisons: all.filter((comparison) => comparison.baseline) };
      }),
      profile: profiler?.summary(),
    };
  } finally {
    await prepared.stop();
  }
}
