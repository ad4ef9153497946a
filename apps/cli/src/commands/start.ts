import { parseConfig, startNode } from '@rookery/server';
import { prepareSingleNode, runUntilStopped } from '@rookery/stack';
import { readDotEnv } from '../environment.ts';
import { port as parsePort } from '../options.ts';

function portInEnvironment(): number {
  try {
    return parsePort(process.env.PORT || '3000');
  } catch (cause) {
    throw new Error(`PORT must be a port number, not "${process.env.PORT}".`, { cause });
  }
}

export function start(options: { port?: number; data: string }): Promise<never> {
  readDotEnv();
  const port = options.port ?? portInEnvironment();
  return runUntilStopped(async (own) => {
    console.error(`Starting Rookery with its data in ${options.data}`);
    const { env } = await own(prepareSingleNode({ dir: options.data, port }));
    // A line for each request would scroll the password away.
    const config = parseConfig({ ...env, LOG_LEVEL: env.LOG_LEVEL || 'warn' });
    const { firstAdmin, drain } = await own(startNode(config));
    // Only a node with Redis has others that its clients could move to.
    if (config.REDIS_URL) await own(Promise.resolve({ stop: drain }));

    const signIn = firstAdmin
      ? `  Email     ${firstAdmin.email}\n  Password  ${firstAdmin.password}\n\nThe password is shown only this once.`
      : "If the admin's password is lost, start once with ADMPW_RESET=true.";
    const host = config.APP_TYPE === 'host' ? config.HOST_DOMAIN : 'localhost';
    console.log(`\nRookery is running at http://${host}:${port}\n\n${signIn}`);
  });
}
