import { on, once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import type { Profiler as V8 } from 'node:inspector';
import { join } from 'node:path';
import { freePort } from '@rookery/stack';
import { WebSocket } from 'ws';
import { callApi } from '../http.ts';
import { formatNumber, formatTable } from '../table.ts';

const TOP = 30;

export interface HotFunction {
  name: string;
  selfMs: number;
  /** Of the time in which the node was not idle. */
  percent: number;
}

/** Starts V8's profiler through a node's inspector, and returns the function that stops it. */
async function startProfile(port: number): Promise<() => Promise<V8.Profile>> {
  const inspector = { url: `http://127.0.0.1:${port}` };
  const [target] = await callApi<{ webSocketDebuggerUrl: string }[]>(inspector, 'GET /json/list');
  const socket = new WebSocket(target?.webSocketDebuggerUrl ?? '', { maxPayload: 0 });
  await once(socket, 'open');
  async function ask(method: string): Promise<{ profile: V8.Profile }> {
    socket.send(JSON.stringify({ id: 1, method }));
    for await (const [data] of on(socket, 'message', { close: ['close'] })) {
      const { id, result } = JSON.parse(String(data));
      if (id) return result;
    }
    throw new Error('A node ended while it was being profiled.');
  }
  await ask('Profiler.enable');
  await ask('Profiler.start');
  return async () => (await ask('Profiler.stop').finally(() => socket.close())).profile;
}

function nameOf({ callFrame: { functionName, url, lineNumber } }: V8.ProfileNode): string {
  const file = url.replace(/^.*\/(node_modules|apps|packages)\//, '');
  return `${functionName || '(anonymous)'}${file && ` ${file}:${lineNumber + 1}`}`;
}

/** Profiles nodes while they are measured, and keeps the profiles of the latest run. */
export class Profiler {
  readonly #folder: string;
  readonly #ports = new Map<string, number>();
  readonly #selfMs = new Map<string, number>();
  #paused = false;
  #taken = 0;

  constructor(folder: string) {
    this.#folder = folder;
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
  }

  /** What the node of this name needs in its environment. */
  async admit(name: string): Promise<NodeJS.ProcessEnv> {
    const port = await freePort();
    this.#ports.set(name, port);
    return { NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --inspect=127.0.0.1:${port}` };
  }

  pause(paused: boolean): void {
    this.#paused = paused;
  }

  async during<Result>(names: string[], work: () => Promise<Result>): Promise<Result> {
    const ports = this.#paused ? [] : names.flatMap((name) => this.#ports.get(name) ?? []);
    const stops = await Promise.all(ports.map(startProfile));
    try {
      return await work();
    } finally {
      for (const stop of stops) this.#keep(await stop());
    }
  }

  summary(): { folder: string; functions: HotFunction[] } {
    const busy = [...this.#selfMs].filter(([name]) => name !== '(idle)');
    const total = busy.reduce((sum, [, ms]) => sum + ms, 0);
    const functions = busy
      .sort(([, a], [, b]) => b - a)
      .slice(0, TOP)
      .map(([name, selfMs]) => ({ name, selfMs, percent: (100 * selfMs) / total }));
    return { folder: this.#folder, functions };
  }

  #keep(profile: V8.Profile): void {
    writeFileSync(join(this.#folder, `${++this.#taken}.cpuprofile`), JSON.stringify(profile));
    const names = new Map(profile.nodes.map((node) => [node.id, nameOf(node)]));
    for (const [at, id] of (profile.samples ?? []).entries()) {
      const name = names.get(id) ?? '';
      const ms = (profile.timeDeltas?.[at] ?? 0) / 1000;
      this.#selfMs.set(name, (this.#selfMs.get(name) ?? 0) + ms);
    }
  }
}

export function formatProfile({ folder, functions }: ReturnType<Profiler['summary']>): string {
  const rows = functions.map(({ name, selfMs, percent }) => [
    name,
    formatNumber(selfMs),
    percent.toFixed(1),
  ]);
  return `${formatTable([['self time', 'ms', '%'], ...rows])}\nThe profiles are in ${folder}`;
}
