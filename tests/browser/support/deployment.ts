import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startCluster } from '@rookery/stack';

/** One real cluster for the whole run. */
export default async function deploy() {
  const dir = await mkdtemp(join(tmpdir(), 'rookery-browser-'));
  const { url, hostAdminKey, operator, env, stop } = await startCluster({
    dir,
    nodes: 1,
    nodeEntry: fileURLToPath(import.meta.resolve('@rookery/server/main')),
    env: { RATE_LIMIT_SCALE: '100' },
  });
  process.env.ROOKERY_DEPLOYMENT = JSON.stringify({ url, hostAdminKey, operator, env });

  return async () => {
    await stop();
    await rm(dir, { recursive: true, maxRetries: 5 });
  };
}
