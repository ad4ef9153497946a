import { setTimeout as sleep } from 'node:timers/promises';
import { startNode } from './node.ts';
import { boundHeapGrowth } from './operations/index.ts';
import { parseConfig } from './platform/index.ts';

/** A frozen service must not keep a stopping node alive. Nothing acknowledged depends on it. */
const STOP_MS = 15_000;

boundHeapGrowth();

try {
  const config = parseConfig(process.env);
  const node = await startNode(config);
  if (node.firstAdmin && !config.ADMIN_PASS) {
    // Beside the log and not in it, since logs are shipped and kept.
    console.error(
      `Sign in as ${node.firstAdmin.email} with the password ${node.firstAdmin.password}`,
    );
  }
  const signal = await new Promise((resolve) =>
    process.on('SIGINT', resolve).on('SIGTERM', resolve),
  );
  node.platform.log.info({ signal }, 'stopping');
  if (signal === 'SIGTERM') await node.drain();
  await Promise.race([node.stop(), sleep(STOP_MS)]);
  process.exit();
} catch (error) {
  const reasons = error instanceof Error ? [error.message, error.cause] : [error];
  console.error(reasons.filter(Boolean).join(' '));
  process.exit(1);
}
