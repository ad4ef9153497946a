import { existsSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { uptime } from 'node:os';
import { join } from 'node:path';
import { hasCode } from './errors.ts';

const LOCK = 'rookery.pid';
const DEPLOYMENT = 'deployment.json';
export const STACK_FILE = 'stack.json';

/** How another command reaches what is running in a data folder. */
export interface Deployment {
  url: string;
  /** The nodes' settings, secrets included. */
  env: NodeJS.ProcessEnv;
  /** It serves one tenant, on any host name. */
  isSelfHosted?: boolean;
}

const claimedHere = new Set<string>();

function isAlive(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return hasCode(error, 'EPERM');
  }
}

/** Process ids are used again after a reboot and in a restarted container, so both are ruled out. */
function holderOf(dir: string): number | undefined {
  const lock = join(dir, LOCK);
  const written = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (written < Date.now() - uptime() * 1000) return undefined;
  const pid = Number(readFileSync(lock, 'utf8'));
  return (pid === process.pid ? claimedHere.has(dir) : isAlive(pid)) ? pid : undefined;
}

/** Makes `dir` if it is missing, and keeps other commands out of it until `stop`. */
export async function claimDataDir(dir: string): Promise<{ stop(): Promise<void> }> {
  const lock = join(dir, LOCK);
  const remove = (name: string): Promise<void> => rm(join(dir, name), { force: true });
  await mkdir(dir, { recursive: true, mode: 0o700 });
  if (existsSync(lock) && !holderOf(dir)) await remove(LOCK);
  try {
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
  } catch (error) {
    if (!hasCode(error, 'EEXIST')) throw error;
    const holder = readFileSync(lock, 'utf8');
    throw new Error(`${dir} is in use by process ${holder}. Stop it, or choose another folder.`);
  }
  claimedHere.add(dir);
  await Promise.all([DEPLOYMENT, STACK_FILE].map(remove));
  return {
    async stop() {
      for (const name of [DEPLOYMENT, STACK_FILE, LOCK]) await remove(name);
      claimedHere.delete(dir);
    },
  };
}

/** Readers see the old file or the new one, never a part. */
export function publish(dir: string, name: string, content: object): void {
  const draft = join(dir, `${name}.new`);
  writeFileSync(draft, `${JSON.stringify(content, null, 2)}\n`, { mode: 0o600 });
  renameSync(draft, join(dir, name));
}

export function publishDeployment(dir: string, deployment: Deployment): void {
  publish(dir, DEPLOYMENT, deployment);
}

export function runningDeployment(dir: string): Deployment | undefined {
  const file = join(dir, DEPLOYMENT);
  return holderOf(dir) && existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}
