import type { Figures } from './bench-case.ts';
import type { Contender } from './contenders.ts';
import { cpuMsOf } from './usage.ts';

/** Milliseconds of CPU by who spent them. `servers` is the sum of all but the generator. */
export type Spent = Record<string, number> & { servers: number };

function generatorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Counts the CPU time that `work` costs each process, and profiles it if the run is profiled. */
export function metered<Result>(
  { nodes, backing, profiler }: Contender,
  work: () => Promise<Result>,
): Promise<{ result: Result; spent: Spent }> {
  async function count(): Promise<{ result: Result; spent: Spent }> {
    const parts = Object.entries({ node: nodes, ...backing });
    const before = parts.map(([, processes]) => cpuMsOf(processes));
    const generatorBefore = generatorMs();
    const result = await work();
    const generator = generatorMs() - generatorBefore;
    const spent = parts.map(([name, all], at) => [name, cpuMsOf(all) - (before[at] ?? 0)] as const);
    const servers = spent.reduce((sum, [, ms]) => sum + ms, 0);
    return { result, spent: { ...Object.fromEntries(spent), servers, generator } };
  }
  const names = nodes.map(({ name }) => name);
  return profiler ? profiler.during(names, count) : count();
}

/** Such as `Postgres CPU per message (µs)`. */
export function unitCosts(spent: Spent, count: number, unit: string): Figures {
  return Object.fromEntries(
    Object.entries(spent).map(([name, ms]) => [
      `${name} CPU per ${unit} (µs)`,
      (ms * 1000) / count,
    ]),
  );
}
