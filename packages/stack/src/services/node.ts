import { resolve } from 'node:path';
import { freePort, LOOPBACK } from '../ports.ts';
import { localProcess } from '../processes/local-process.ts';
import { answersOk } from '../processes/probes.ts';
import { type Service, startService } from '../processes/service.ts';

interface NodeOptions {
  dir: string;
  name: string;
  /** A script that listens on BIND_ADDRESS and PORT, and answers `/api/health`. */
  entry: string;
  /** Added to this process's environment. */
  env?: NodeJS.ProcessEnv;
}

export async function startNodeProcess({ dir, name, entry, env }: NodeOptions): Promise<Service> {
  const port = await freePort();
  return startService({
    name,
    port,
    dir: resolve(dir),
    launch: localProcess(process.execPath, {
      args: [entry],
      cwd: process.cwd(),
      env: { ...env, BIND_ADDRESS: LOOPBACK, PORT: String(port) },
    }),
    probe: answersOk(port, '/api/health'),
  });
}
