import { spawnSync } from 'node:child_process';
import { lchown, mkdir, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Account } from './running.ts';

const NOBODY: Account = { uid: 65_534, gid: 65_534 };

/** Postgres and PgBouncer refuse to run as root. This is who runs them instead, if we are root. */
export function unprivilegedAccount(): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string): number => Number(spawnSync('id', [flag, 'postgres']).stdout);
  const uid = id('-u');
  return uid ? { uid, gid: id('-g') } : NOBODY;
}

/** Makes `folder` if it is missing, and gives it and all within to `account`. */
export async function handOver(folder: string, account: Account | undefined): Promise<void> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  if (!account) return;
  const paths = ['', ...(await readdir(folder, { recursive: true }))];
  await Promise.all(paths.map((path) => lchown(join(folder, path), account.uid, account.gid)));
}
