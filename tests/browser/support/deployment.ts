import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startCluster } from '@rookery/stack';

/** One real cluster for the whole run. With two nodes, two people are often on different ones. */
export default async function deploy({ workers }) {
  const dir = await mkdtemp(join(tmpdir(), 'rookery-browser-'));
  const { url, hostAdminKey, operator, env, createDatabase, stop } = await startCluster({
    dir,
    nodes: 2,
    nodeEntry: fileURLToPath(import.meta.resolve('@rookery/server/main')),
    env: { RATE_LIMIT_SCALE: '100' },
  });
  const spareDatabases = Array.from({ length: workers }, (_, worker) => `spare_${worker}`);
  for (const name of spareDatabases) await createDatabase(name);
  process.env.ROOKERY_DEPLOYMENT = JSON.stringify({
    url,
    hostAdminKey,
    operator,
    env,
    spareDatabases,
  });

  return async () => {
    await stop();
    await rm(dir, { recursive: true, maxRetries: 5 });
  };
}
