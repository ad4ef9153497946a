import { randomInt } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { type FaultName, faultNames } from './faults.ts';
import { runChaos } from './run-chaos.ts';
import type { Report } from './run-steps.ts';

function positive(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Expected a number above 0.');
}

function describe({ seed, messages, deliveries, outcomes, violations }: Report): string {
  const line = (first: string, ...cells: string[]): string =>
    first.padEnd(18) + cells.map((cell) => cell.padStart(15)).join('');
  const rows = outcomes.map(({ fault, ...times }) =>
    line(fault, ...Object.values(times).map((ms) => `${(ms / 1000).toFixed(2)} s`)),
  );
  return [
    line('fault', 'broken for', 'recovery', 'median delay', 'longest delay'),
    ...rows,
    `\nSeed ${seed}: ${messages} messages, ${deliveries} deliveries, ${violations.length} violations`,
    ...violations,
  ].join('\n');
}

const { json, hold, ...options } = new Command('npm run chaos --')
  .description('Break a local cluster under real clients, and check that nothing is lost')
  .option('--seed <seed>', 'fixes the faults and what each person does', String(randomInt(1e6)))
  .addOption(new Option('--faults <names...>', 'only these').choices(faultNames))
  .option('--rounds <count>', 'how often each fault happens', positive, 1)
  .option('--hold <seconds>', 'how long a process stays dead or frozen', positive, 8)
  .option('--json', 'print the report as JSON')
  .parse()
  .opts<{ seed: string; faults?: FaultName[]; rounds: number; hold: number; json?: boolean }>();

const dir = await mkdtemp(join(tmpdir(), 'rookery-chaos-'));
console.error(`Seed ${options.seed}. The logs are in ${dir}, and stay there if the run fails.`);
const report = await runChaos({ ...options, dir, holdSeconds: hold, onProgress: console.error });
console.log(json ? JSON.stringify(report, null, 2) : describe(report));
if (report.violations.length === 0) await rm(dir, { recursive: true });
process.exit(report.violations.length === 0 ? 0 : 1);
