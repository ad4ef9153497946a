import { mkdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { freePort, LOOPBACK } from '../ports.ts';
import { localProcess } from '../processes/local-process.ts';
import { acceptsConnections } from '../processes/probes.ts';
import { type Service, startService } from '../processes/service.ts';

const BUCKET = 'rookery';
/** The only key and secret that s3rver knows. */
const CREDENTIAL = 'S3RVER';

export interface S3 extends Service {
  env: Record<`R2_${'ENDPOINT' | 'BUCKET' | 'ACCESS_KEY_ID' | 'SECRET_ACCESS_KEY'}`, string>;
}

/** An S3 server with one bucket, kept in `dir/s3`. */
export async function startS3(options: { dir: string }): Promise<S3> {
  const dir = resolve(options.dir);
  const cwd = join(dir, 's3');
  const port = await freePort();
  await mkdir(cwd, { recursive: true, mode: 0o700 });

  const entry = fileURLToPath(new URL('s3-server.ts', import.meta.url));
  const service = await startService({
    name: 's3',
    port,
    dir,
    launch: localProcess(process.execPath, { args: [entry, LOOPBACK, String(port), BUCKET], cwd }),
    probe: acceptsConnections(port),
  });
  return Object.assign(service, {
    env: {
      R2_ENDPOINT: `http://${LOOPBACK}:${port}`,
      R2_BUCKET: BUCKET,
      R2_ACCESS_KEY_ID: CREDENTIAL,
      R2_SECRET_ACCESS_KEY: CREDENTIAL,
    },
  });
}
