import { availableParallelism, cpus, totalmem } from 'node:os';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { cases } from './cases/index.ts';
import { formatComparisons } from './compare.ts';
import { runCase } from './run-case.ts';

function positive(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Expected a whole number above 0.');
}

const names = new Argument('[cases...]', 'which to run; all if none is named');
const program = new Command('npm run bench --')
  .description('Measure the product beside a baseline, in turns, in one run')
  .addArgument(names.choices(cases.map(({ name }) => name)))
  .option('--rounds <count>', 'measurements of each side', positive, 5)
  .option('--seconds <count>', 'the length of a measurement', positive, 5)
  .option('--json', 'print the results as JSON')
  .addHelpText(
    'after',
    `\nCases:\n${cases.map(({ name, about }) => `  ${name.padEnd(18)} ${about}`).join('\n')}`,
  )
  .parse();
const { json, ...plan } = program.opts<{ rounds: number; seconds: number; json?: boolean }>();

// Exiting removes the scratch folders, and every process that was started ends with this one.
process.on('SIGINT', () => process.exit(130));
process.on('SIGTERM', () => process.exit(143));

const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
const machine = `${availableParallelism()} × ${cpus()[0]?.model}, ${memory}, Node ${process.version}`;
const chosen = cases.filter(({ name }) => program.args.length === 0 || program.args.includes(name));
const results = [];

if (!json) console.log(machine);
for (const benchCase of chosen) {
  const { name, about } = benchCase;
  const comparisons = await runCase(benchCase, plan);
  results.push({ name, about, comparisons });
  if (!json) console.log(`\n${name}: ${about}\n${formatComparisons(comparisons)}\n`);
}
if (json) console.log(JSON.stringify({ machine, ...plan, cases: results }, null, 2));
