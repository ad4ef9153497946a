import { startNode } from './node.ts';
import { parseConfig } from './platform/config.ts';

try {
  const config = parseConfig(process.env);
  const node = await startNode(config);
  if (node.firstAdmin && !config.ADMIN_PASS) {
    // Beside the log and not in it, since logs are shipped and kept.
    console.error(
      `Sign in as ${node.firstAdmin.email} with the password ${node.firstAdmin.password}`,
    );
  }
  await new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  await node.stop();
  process.exit();
} catch (error) {
  const reasons = error instanceof Error ? [error.message, error.cause] : [error];
  console.error(reasons.filter(Boolean).join(' '));
  process.exit(1);
}
