import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { repositoryPath } from '@rookery/stack';

/** A copy of the project, whose packages are reached by their names. */
function checkoutAt(root) {
  const resolve = (name, from = 'tests') =>
    createRequire(join(root, from, 'package.json')).resolve(name);
  return {
    root,
    cli: join(root, 'apps/cli/src/main.ts'),
    resolve,
    load: (name, from) => import(pathToFileURL(resolve(name, from)).href),
    pnpm: (...args) => execFileSync('pnpm', args, { cwd: root, stdio: ['ignore', 2, 2] }),
  };
}

export const today = checkoutAt(repositoryPath('.'));

export function git(...args) {
  return execFileSync('git', args, { cwd: today.root, maxBuffer: 2 ** 30 });
}

/** Unpacks a commit into `root`, and installs the dependencies that it had. */
export function checkOut(commit, root) {
  mkdirSync(root);
  execFileSync('tar', ['-x', '-C', root], { input: git('archive', commit) });
  const checkout = checkoutAt(root);
  checkout.pnpm('install', '--frozen-lockfile');
  return checkout;
}
