import { setTimeout as sleep } from 'node:timers/promises';
import { Dice } from './dice.ts';
import { type FaultName, faultNames, faults } from './faults.ts';
import { type Report, type RunOptions, runSteps } from './run-steps.ts';
import { currentVersion } from './version.ts';

interface ChaosOptions extends RunOptions {
  faults?: FaultName[];
  rounds: number;
  /** How long a process stays dead or frozen. */
  holdSeconds: number;
}

/** Breaks a cluster in each way, in an order that the seed fixes. */
export function runChaos(options: ChaosOptions): Promise<Report> {
  const dice = new Dice(options.seed);
  const hold = (): Promise<void> => sleep(options.holdSeconds * 1000);
  return runSteps(currentVersion, options, (cluster) =>
    Array.from({ length: options.rounds }).flatMap(() =>
      dice.shuffled(options.faults ?? faultNames).map((fault) => {
        const node = dice.pick(cluster.nodes);
        return { fault, run: () => faults[fault]({ cluster, node, hold }) };
      }),
    ),
  );
}
