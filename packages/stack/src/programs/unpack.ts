import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryPath } from '../repository.ts';
import { aptGet } from './install.ts';
import { findOnPath } from './search-path.ts';

/**
 * Finds a self-contained program that only tests need. If it is missing, its Debian package is
 * unpacked into .toolchain/ and not installed, since installing Prometheus would also start it.
 */
export function findOrUnpack(name: string, debianPackage: string): string {
  const cwd = repositoryPath(`.toolchain/${debianPackage}`);
  const path = findOnPath(name) ?? join(cwd, 'usr/bin', name);
  if (existsSync(path)) return path;
  if (!findOnPath('apt-get')) {
    throw new Error(`${name} is not on PATH. Install it with this system's package manager.`);
  }

  console.error(`${name} is not on PATH. Unpacking the package ${debianPackage} into ${cwd}.`);
  mkdirSync(cwd, { recursive: true });
  const download = (): unknown =>
    execFileSync('apt-get', ['-qq', 'download', debianPackage], { cwd, stdio: 'pipe' });
  try {
    download();
  } catch {
    aptGet('update');
    download();
  }
  for (const archive of readdirSync(cwd).filter((file) => file.endsWith('.deb'))) {
    execFileSync('dpkg-deb', ['--extract', archive, '.'], { cwd });
    rmSync(join(cwd, archive));
  }
  return path;
}
