import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { vi } from 'vitest';

const main = fileURLToPath(new URL('../../../apps/cli/src/main.ts', import.meta.url));

/** Starts the `rookery` command on loopback, with no other settings but `env`. */
export function rookery(args, { cwd, env }) {
  const { PATH, NODE_COMPILE_CACHE } = process.env;
  return launch([process.execPath, main, ...args], {
    cwd,
    env: { PATH, NODE_COMPILE_CACHE, BIND_ADDRESS: '127.0.0.1', ...env },
  });
}

/** With `detached`, a signal goes to all that the command started, as Ctrl-C does. */
export function launch([command, ...args], options) {
  const child = spawn(command, args.map(String), options);
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));

  return {
    pid: child.pid,
    output,
    ended,
    /** Resolves with what it printed once it serves. */
    async running({ sign = 'Rookery is running', timeout = 90_000 } = {}) {
      const isRunning = () => output.stdout.includes(sign);
      await vi.waitUntil(() => isRunning() || child.exitCode !== null, { timeout });
      if (!isRunning()) throw new Error(output.stderr);
      return output.stdout;
    },
    stop(signal = 'SIGINT') {
      if (options.detached && isAlive(-child.pid)) process.kill(-child.pid, signal);
      else child.kill(signal);
      return ended;
    },
  };
}

export function signInFrom(printed) {
  const [, email, password] = /Email +(\S+)\s+Password +(\S+)/.exec(printed);
  return { email, password };
}

export function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
