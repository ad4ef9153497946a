import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** Linux counts CPU time in hundredths of a second on every architecture that Node runs on. */
const TICK_MS = 10;
const REST_MS = 200;
const REST_TRIES = 25;

/** The fields of /proc/PID/stat that follow the name, or none if the process has just ended. */
function statOf(pid: string): number[] {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    return stat
      .slice(stat.lastIndexOf(')') + 2)
      .split(' ')
      .map(Number);
  } catch {
    return [];
  }
}

/** User and system time so far, with that of their children, since Postgres works in those. */
export function cpuMsOf(processes: { pid: number }[]): number {
  const pids = new Set(processes.map(({ pid }) => pid));
  let ticks = 0;
  for (const pid of readdirSync('/proc').filter((entry) => /^\d+$/.test(entry))) {
    const stat = statOf(pid);
    if (!pids.has(Number(pid)) && !pids.has(stat[1] ?? 0)) continue;
    for (const time of stat.slice(11, 15)) ticks += time;
  }
  return ticks * TICK_MS;
}

/** Now, or with `VmHWM` at its highest. */
export function residentKbOf({ pid }: { pid: number }, field: 'VmRSS' | 'VmHWM' = 'VmRSS'): number {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  return Number.parseInt(status.split(`${field}:`)[1] ?? '', 10);
}

/** Waits, 5 s at most, until what came before no longer keeps these processes busy. */
export async function untilAtRest(processes: { pid: number }[]): Promise<void> {
  for (let tries = 0; tries < REST_TRIES; tries++) {
    const before = cpuMsOf(processes);
    await sleep(REST_MS);
    if (cpuMsOf(processes) - before <= TICK_MS * (processes.length + 1)) return;
  }
}
