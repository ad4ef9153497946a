import { resolve } from 'node:path';
import { claimDataDir, publishDeployment } from './data-dir.ts';
import { requireFreePort } from './ports.ts';
import { givenSecret, keptSecret, withoutFileForms } from './secrets.ts';
import { startPostgres } from './services/postgres.ts';
import { startTogether } from './teardown.ts';

interface SingleNode {
  /** This process's environment, completed with what a node needs. */
  env: NodeJS.ProcessEnv;
  stop(): Promise<void>;
}

/** Supplies what the environment lacks for one node: a database, a secret and a place for files. */
export function prepareSingleNode(options: { dir: string; port: number }): Promise<SingleNode> {
  const dir = resolve(options.dir);
  return startTogether(async (own) => {
    await own(claimDataDir(dir));
    await requireFreePort(options.port, process.env.BIND_ADDRESS || undefined);

    const postgres = process.env.DB_HOST ? undefined : await own(startPostgres({ dir }));
    postgres?.supervise();
    const supplied = withoutFileForms({
      ...postgres?.env,
      JWT_SECRET: givenSecret(process.env, 'JWT_SECRET') ?? keptSecret(dir, 'jwt-secret'),
      DATA_DIR: process.env.DATA_DIR || dir,
      PORT: String(options.port),
    });
    publishDeployment(dir, {
      url: `http://localhost:${options.port}`,
      env: supplied,
      isSelfHosted: process.env.APP_TYPE !== 'host',
    });
    return { env: { ...process.env, ...supplied } };
  });
}
