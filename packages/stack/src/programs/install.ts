import { spawnSync } from 'node:child_process';
import { findOnPath } from './search-path.ts';

/** Synchronous on purpose: services start side by side, and apt allows one run at a time. */
export function asRoot(command: string, ...args: string[]): void {
  const sudo = process.getuid?.() === 0 ? [] : ['DEBIAN_FRONTEND=noninteractive', command];
  spawnSync(sudo.length > 0 ? 'sudo' : command, [...sudo, ...args], {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['inherit', 2, 2],
  });
}

export function aptGet(...args: string[]): void {
  asRoot('apt-get', '-qq', '-o', 'DPkg::Lock::Timeout=120', ...args);
}

/** Debian starts a server as it installs it, and again at each boot. We only wanted the program. */
function switchOffService(name: string): void {
  if (!findOnPath('systemctl')) return;
  const isEnabled = spawnSync('systemctl', ['--quiet', 'is-enabled', name]).status === 0;
  if (isEnabled) asRoot('systemctl', 'disable', '--now', name);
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
  switchOffService(name);
  const installed = findOnPath(name);
  if (installed) return installed;
  throw new Error(`Could not install ${name}. As root, run: apt-get install ${name}`);
}
