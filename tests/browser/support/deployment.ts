import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startCluster } from '@rookery/stack';

/** One real cluster for the whole run. With two nodes, two people are often on different ones. */
export default async function deploy() {
  const dir = await mkdtemp(join(tmpdir(), 'rookery-browser-'));
  const { url, hostAdminKey, operator, env, createDatabase, stop } = await startCluster({
    dir,
    nodes: 2,
    nodeEntry: fileURLToPath(import.meta.resolve('@rookery/server/main')),
    env: { RATE_LIMIT_SCALE: '100' },
  });
  const spareDatabase = 'spare';
  await createDatabase(spareDatabase);
  process.env.ROOKERY_DEPLOYMENT = JSON.stringify({
    url,
    hostAdminKey,
    operator,
    env,
    spareDatabase,
  });

  return async () => {
    await stop();
    await rm(dir, { recursive: true, maxRetries: 5 });
  };
}
