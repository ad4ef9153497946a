import { mkdir, rename, symlink } from 'node:fs/promises';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Service } from '@rookery/stack';
import { type Report, type RunOptions, runSteps, type Step } from './run-steps.ts';
import { currentVersion, type Version } from './version.ts';

interface UpgradeOptions extends RunOptions {
  release: Version;
  /** How long each mix of old and new nodes serves. */
  holdSeconds: number;
}

/** Replaces a release's nodes with this checkout's one by one, and then puts them back. */
export async function runUpgrade(options: UpgradeOptions): Promise<Report> {
  const { dir, release, holdSeconds } = options;
  // Every node starts from this link, so where it points decides what a restarted node runs.
  const nodeEntry = resolve(dir, 'node.ts');
  async function install(version: Version): Promise<void> {
    await symlink(version.nodeEntry, `${nodeEntry}.next`);
    await rename(`${nodeEntry}.next`, nodeEntry);
  }
  const replace = (verb: string, node: Service, version: Version): Step => ({
    fault: `${verb} ${node.name}`,
    async run() {
      await install(version);
      await node.restart();
      await sleep(holdSeconds * 1000);
    },
  });

  await mkdir(dir, { recursive: true });
  await install(release);
  return runSteps({ ...release, nodeEntry }, options, ({ nodes }) => [
    ...nodes.map((node) => replace('upgrade', node, currentVersion)),
    ...nodes.map((node) => replace('downgrade', node, release)),
  ]);
}
