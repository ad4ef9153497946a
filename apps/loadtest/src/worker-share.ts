import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Assignment, Share } from './share.ts';

export interface Call {
  id: number;
  step: keyof Share;
  args: unknown[];
}

export interface Answer<Result = unknown> {
  id: number;
  result?: Result;
  error?: unknown;
}

/** A share that runs in a process of its own. */
export function startWorkerShare(assignment: Assignment): Share {
  const child = fork(fileURLToPath(new URL('worker.ts', import.meta.url)), {
    execArgv: [],
    serialization: 'advanced',
  });
  const ended = new Promise<Error>((resolve) => {
    child.on('error', resolve);
    child.on('exit', (code, signal) => resolve(new Error(`A worker ended: ${signal ?? code}.`)));
  });
  let calls = 0;
  child.send(assignment);

  function call<Result>(step: keyof Share, ...args: unknown[]): Promise<Result> {
    const id = ++calls;
    return new Promise((resolve, reject) => {
      const listener = (answer: Required<Answer<Result>>): void => {
        if (answer.id !== id) return;
        child.off('message', listener);
        if (answer.error) reject(answer.error);
        else resolve(answer.result);
      };
      child.on('message', listener).send({ id, step, args } satisfies Call);
      void ended.then(reject);
    });
  }

  return {
    connect: () => call('connect'),
    send: (traffic, startedAt) => call('send', traffic, startedAt),
    settle: (receipts) => call('settle', receipts),
    progress: () => call('progress'),
    async close() {
      child.kill();
      await ended;
    },
  };
}
