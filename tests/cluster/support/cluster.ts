import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseConfig, seed } from '@rookery/server';
import { startCluster } from '@rookery/stack';
import { afterAll } from 'vitest';
import { personOf } from './person.ts';

export const nodeEntry = fileURLToPath(import.meta.resolve('@rookery/server/main'));

/** A folder that is removed after the file's tests, and after whatever is started in it later. */
export async function scratchDir() {
  const dir = await mkdtemp(join(tmpdir(), 'rookery-'));
  afterAll(() => rm(dir, { recursive: true, maxRetries: 5 }));
  return dir;
}

/** The nodes and all the services, shared by the tests of one file. */
export async function useCluster(env = {}, nodes = 3) {
  const dir = await scratchDir();
  const cluster = await startCluster({
    dir,
    nodes,
    nodeEntry,
    env: { RATE_LIMIT_SCALE: '1000', DRAIN_SECONDS: '0', ...env },
  });
  afterAll(cluster.stop);
  const config = parseConfig({ ...cluster.env, LOG_LEVEL: 'silent' });

  /** A new tenant. Its people use Caddy until told otherwise, and the first is an admin. */
  async function newTeam(users = 3) {
    const seeded = await seed(config, { tenants: 1, users, messages: 0 });
    const [{ host, groupId, users: accounts }] = seeded.tenants;
    const people = accounts.map((user) => personOf({ ...user, host }, cluster.services.caddy));
    return { host, groupId, people, seeded };
  }

  return { ...cluster, dir, newTeam };
}
