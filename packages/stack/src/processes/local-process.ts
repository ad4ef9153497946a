import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { hasCode } from '../errors.ts';
import type { Invocation, Launch } from './running.ts';

/**
 * A shell waits on a pipe from this process. However this process ends, SIGKILL included, the
 * kernel closes the pipe and the shell ends the child's process group.
 */
function endWithUs(pid: number, signal: NodeJS.Signals): () => void {
  const script = 'read _; kill -s "$1" -- "-$2"; kill -s CONT -- "-$2"';
  const watchdog = spawn('/bin/sh', ['-c', script, 'watchdog', signal.slice(3), String(pid)], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  return () => watchdog.kill('SIGKILL');
}

/** Nothing once it has ended, be it still waiting to be reaped. */
function parentOf(pid: number): number | undefined {
  try {
    const status = readFileSync(`/proc/${pid}/status`, 'utf8');
    return /^State:\s*Z/m.test(status) ? undefined : Number(/^PPid:\s*(\d+)/m.exec(status)?.[1]);
  } catch {
    return undefined;
  }
}

/** Postgres' backends leave its process group, so a signal to the group would miss them. */
function childrenOf(parent: number): number[] {
  const pids = existsSync('/proc') ? readdirSync('/proc').map(Number) : [];
  return pids.filter((pid) => pid > 0 && parentOf(pid) === parent);
}

function signalIfAlive(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch (error) {
    if (!hasCode(error, 'ESRCH')) throw error;
  }
}

/** `orphanSignal` is what the program gets if this process dies first. */
export function localProcess(
  command: string,
  { args, cwd, env, account }: Invocation,
  orphanSignal: NodeJS.Signals = 'SIGKILL',
): Launch {
  return async (logFile) => {
    const output = logFile ? openSync(logFile, 'a', 0o600) : 'inherit';
    // Detached, so that Ctrl-C reaches only this process, which then stops its children in order.
    const child = spawn(command, args, {
      cwd,
      env: { ...process.env, ...env },
      detached: true,
      stdio: ['ignore', output, output],
      ...account,
    });
    if (output !== 'inherit') closeSync(output);
    const { pid } = child;
    if (pid === undefined) throw (await once(child, 'error'))[0];

    child.once('exit', endWithUs(pid, orphanSignal));
    return {
      pid,
      ended: new Promise((resolve) => {
        child.once('exit', (code, signal) => resolve(signal ?? `code ${code}`));
      }),
      async signal(signal) {
        child.kill(signal);
      },
      async signalAll(signal) {
        // It must start no more children, and Postgres cannot start again while an old one lives.
        if (signal === 'SIGKILL') child.kill('SIGSTOP');
        const children = childrenOf(pid);
        if (!child.kill(signal)) return;
        for (const each of children) signalIfAlive(each, signal);
        while (signal === 'SIGKILL' && children.some((each) => parentOf(each) !== undefined)) {
          await sleep(5);
        }
      },
    };
  };
}

/** Runs a program on this process's own output, until `stop`. */
export async function startAttached(
  command: string,
  invocation: Invocation,
): Promise<{ ended: Promise<string>; stop(): Promise<void> }> {
  const running = await localProcess(command, invocation)();
  return {
    ended: running.ended,
    async stop() {
      await running.signal('SIGTERM');
      await running.ended;
    },
  };
}
