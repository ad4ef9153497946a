import { spawnSync } from 'node:child_process';
import { findOnPath } from './search-path.ts';

/** Synchronous on purpose: services start side by side, and apt allows one run at a time. */
function aptGet(...args: string[]): boolean {
  const sudo = process.getuid?.() === 0 ? [] : ['DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  const { status } = spawnSync(
    sudo.length > 0 ? 'sudo' : 'apt-get',
    [...sudo, '-qq', '-o', 'DPkg::Lock::Timeout=120', ...args],
    { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }, stdio: ['inherit', 2, 2] },
  );
  return status === 0;
}

/** Finds a program, first installing the Debian package of the same name if it is missing. */
export function findOrInstall(name: string): string {
  const present = findOnPath(name);
  if (present) return present;
  if (!findOnPath('apt-get')) {
    throw new Error(`${name} is not on PATH. Install it with this system's package manager.`);
  }

  console.error(`${name} is not on PATH. Installing the package ${name} with apt-get.`);
  // One unreachable source fails the update, and the install may still work.
  aptGet('update');
  aptGet('install', '--yes', '--no-install-recommends', name);
  const installed = findOnPath(name);
  if (installed) return installed;
  throw new Error(`Could not install ${name}. As root, run: apt-get install ${name}`);
}
