import { mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { freePort, LOOPBACK } from '../ports.ts';
import { acceptsConnections } from '../processes/probes.ts';
import { type Service, startService } from '../processes/service.ts';
import { program } from '../programs/program.ts';
import { repositoryPath } from '../repository.ts';
import { keptSecret } from '../secrets.ts';

export interface Redis extends Service {
  env: { REDIS_URL: string };
}

export async function startRedis(options: { dir: string }): Promise<Redis> {
  const dir = resolve(options.dir);
  const cwd = join(dir, 'redis');
  const port = await freePort();
  const password = keptSecret(dir, 'redis-password');

  // In a file, because any user of the machine can read a command line.
  await mkdir(cwd, { recursive: true, mode: 0o700 });
  await writeFile(join(cwd, 'password.conf'), `requirepass ${password}\n`);
  const args = [
    repositoryPath('infra/redis/redis.conf'),
    ...['--include', 'password.conf', '--bind', LOOPBACK, '--port', String(port)],
  ];

  const service = await startService({
    name: 'redis',
    port,
    dir,
    launch: await program('redis-server', dir, { args, cwd }),
    probe: acceptsConnections(port),
  });
  return Object.assign(service, { env: { REDIS_URL: `redis://:${password}@${LOOPBACK}:${port}` } });
}
