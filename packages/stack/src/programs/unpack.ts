import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryPath } from '../repository.ts';
import { aptGet } from './install.ts';
import { findOnPath } from './search-path.ts';

/**
 * The path of a file of a Debian package. The package is unpacked into .toolchain/ on first use and
 * not installed, since installing a server would also start it.
 */
export function unpacked(debianPackage: string, file: string): string {
  const cwd = repositoryPath(`.toolchain/${debianPackage}`);
  const path = join(cwd, file);
  if (existsSync(path)) return path;
  if (!findOnPath('apt-get')) {
    throw new Error(`This needs the Debian package ${debianPackage}, and apt-get to fetch it.`);
  }

  console.error(`Unpacking the package ${debianPackage} into ${cwd}.`);
  mkdirSync(cwd, { recursive: true });
  const download = (): unknown =>
    execFileSync('apt-get', ['-qq', 'download', debianPackage], { cwd, stdio: 'pipe' });
  try {
    download();
  } catch {
    aptGet('update');
    download();
  }
  for (const archive of readdirSync(cwd).filter((name) => name.endsWith('.deb'))) {
    execFileSync('dpkg-deb', ['--extract', archive, '.'], { cwd });
    rmSync(join(cwd, archive));
  }
  return path;
}

/** Finds a self-contained program that only tests need, and unpacks it if it is not on PATH. */
export function findOrUnpack(name: string, debianPackage: string): string {
  const present = findOnPath(name);
  if (present) return present;
  if (findOnPath('apt-get')) return unpacked(debianPackage, `usr/bin/${name}`);
  throw new Error(`${name} is not on PATH. Install it with this system's package manager.`);
}
