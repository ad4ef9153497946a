import { availableParallelism, cpus, totalmem } from 'node:os';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { RIVALS, type Rival } from './bench-case.ts';
import { cases } from './cases/index.ts';
import { formatComparisons } from './compare.ts';
import { formatProfile } from './profiler.ts';
import { DEFAULT_PLAN, runCase, type Settings } from './run-case.ts';

function whole(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Expected a whole number above 0.');
}

function upTo(most: number): (text: string) => number {
  return (text) => {
    if (Number(text) > 0 && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a number above 0 and up to ${most}.`);
  };
}

function rivals(text: string): Rival[] {
  const named = text === 'none' ? [] : text.split(',');
  const known = RIVALS.filter((rival) => named.includes(rival));
  if (known.length === named.length) return known;
  throw new InvalidArgumentError(`Expected some of ${RIVALS.join(',')}, or none.`);
}

const names = new Argument('[cases...]', 'which to run; all but the soak if none is named');
const program = new Command('npm run bench --')
  .description('Measure the product beside a baseline, in turns, in one run')
  .addArgument(names.choices(cases.map(({ name }) => name)))
  .option('--rounds <count>', `measurements of each side (mostly ${DEFAULT_PLAN.rounds})`, whole)
  .option('--seconds <count>', `the length of one (mostly ${DEFAULT_PLAN.seconds})`, upTo(600))
  .option('--scale <factor>', 'multiplies sockets, senders, tenants and messages', upTo(10), 1)
  .option('--against <names>', `some of ${RIVALS.join(',')}, or none (default: all)`, rivals)
  .option('--soak-minutes <count>', 'the length of the soak', upTo(240), 20)
  .option('--profile', "write CPU profiles of the product's nodes, and list the top functions")
  .option('--json', 'print the results as JSON')
  .addHelpText(
    'after',
    `\nCases:\n${cases.map(({ name, about }) => `  ${name.padEnd(18)} ${about}`).join('\n')}`,
  )
  .parse();
const { json, ...settings } = program.opts<Settings & { json?: boolean }>();

// Exiting removes the scratch folders, and every process that was started ends with this one.
process.on('SIGINT', () => process.exit(130));
process.on('SIGTERM', () => process.exit(143));
process.setMaxListeners(cases.length + 10);

const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
const machine = `${availableParallelism()} × ${cpus()[0]?.model}, ${memory}, Node ${process.version}`;
const caveats = [
  settings.scale !== 1 && `At scale ${settings.scale}: not the sizes that the targets are set for.`,
  settings.profile && 'Profiled, which slows the product and not the baseline.',
].filter((caveat) => caveat !== false);
const chosen = cases.filter(({ name, onlyByName }) =>
  program.args.length > 0 ? program.args.includes(name) : !onlyByName,
);
const print = json ? () => undefined : console.log;
const results = [];

print(machine);
for (const benchCase of chosen) {
  const { name, about, sides } = benchCase;
  try {
    const result = await runCase(benchCase, settings);
    results.push({ name, about, sides, ...result });
    print(['', `${name}: ${about}`, ...caveats].join('\n'));
    print(`${formatComparisons(result.comparisons, sides)}\n`);
    for (const { peer, comparisons } of result.peers) {
      print(`${formatComparisons(comparisons, { product: 'product', baseline: peer })}\n`);
    }
    if (result.profile) print(`${formatProfile(result.profile)}\n`);
  } catch (error) {
    console.error(`${name} FAILED:`, error);
    results.push({ name, about, error: String(error) });
    process.exitCode = 1;
  }
}
if (json) console.log(JSON.stringify({ machine, ...settings, cases: results }, null, 2));
