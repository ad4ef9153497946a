import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { startTogether } from '@rookery/stack';
import type { BenchCase } from './bench-case.ts';
import { type Comparison, compare, type Rounds } from './compare.ts';

/** Not the system's temporary folder, which may be in memory, where a commit costs nothing. */
const SCRATCH = resolve('.data');
const WARM_UP_SECONDS = 2;
const SIDES = ['product', 'baseline'] as const;

/** The sides take turns, and turns at going first, so that drift in the machine hits both alike. */
export async function runCase(
  benchCase: BenchCase,
  { rounds, seconds }: { rounds: number; seconds: number },
): Promise<Comparison[]> {
  mkdirSync(SCRATCH, { recursive: true });
  const dir = mkdtempSync(join(SCRATCH, 'bench-'));
  process.once('exit', () => rmSync(dir, { recursive: true, force: true, maxRetries: 5 }));

  console.error(`${benchCase.name}: starting and warming up`);
  const sides = await startTogether((own) => benchCase.prepare({ dir, own }));
  try {
    for (const side of SIDES) await sides[side](Math.min(seconds, WARM_UP_SECONDS));
    const results: Rounds = { product: [], baseline: [] };
    for (let round = 1; round <= rounds; round++) {
      console.error(`${benchCase.name}: round ${round} of ${rounds}`);
      for (const side of round % 2 ? SIDES : SIDES.toReversed()) {
        results[side].push(await sides[side](seconds));
      }
    }
    return compare(results, benchCase.targets);
  } finally {
    await sides.stop();
  }
}
