import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runUntilStopped, startCluster } from '@rookery/stack';

export function cluster(options: { nodes: number; port: number; data: string }): Promise<never> {
  const { nodes, port, data: dir } = options;
  const nodeEntry = fileURLToPath(import.meta.resolve('@rookery/server/main'));
  return runUntilStopped(async (own) => {
    const { url, operator } = await own(
      startCluster({ dir, nodes, port, nodeEntry, onProgress: console.error }),
    );
    console.log(`
Rookery is running at ${url}

Sign in to the operator's workspace there:
  Email     ${operator.email}
  Password  ${operator.password} (until you change it)

Tenants   http://SLUG.localhost:${port}
Host key  hostAdminKey in ${join(dir, 'stack.json')}
Logs      ${join(dir, 'logs')}`);
  });
}
