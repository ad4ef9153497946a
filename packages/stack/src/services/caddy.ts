import { mkdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { freePort, LOOPBACK } from '../ports.ts';
import { acceptsConnections } from '../processes/probes.ts';
import { type Service, startService } from '../processes/service.ts';
import { program } from '../programs/program.ts';
import { repositoryPath } from '../repository.ts';

interface CaddyOptions {
  dir: string;
  name?: string;
  /** The loopback ports of the nodes. */
  upstreams: number[];
  port?: number | undefined;
  /** More variables for the Caddyfile, or other values for them. */
  env?: NodeJS.ProcessEnv;
}

/** Caddy on the repository's Caddyfile, over plain HTTP unless `env` says otherwise. */
export async function startCaddy(options: CaddyOptions): Promise<Service> {
  const { name = 'caddy' } = options;
  const dir = resolve(options.dir);
  const cwd = join(dir, name);
  const port = options.port ?? (await freePort());
  await mkdir(cwd, { recursive: true, mode: 0o700 });

  const args = ['run', '--adapter', 'caddyfile', '--config', repositoryPath('Caddyfile')];
  const env = {
    EDGE_TLS: 'off',
    EDGE_UPSTREAMS: 'static',
    EDGE_CLIENT_CERTIFICATES: 'off',
    EDGE_SYNTAX: process.env.EDGE_SYNTAX ?? '2.6',
    HTTP_PORT: String(port),
    UPSTREAMS: options.upstreams.map((upstream) => `${LOOPBACK}:${upstream}`).join(' '),
    CADDY_BIND: LOOPBACK,
    CADDY_ADMIN: 'off',
    CADDY_STORAGE: cwd,
    ASK_URL: `http://${LOOPBACK}:${options.upstreams[0]}/internal/tls-ask`,
    XDG_CONFIG_HOME: cwd,
    XDG_DATA_HOME: cwd,
    ...options.env,
  };
  const launch = await program('caddy', dir, { args, cwd, env });
  return startService({ name, port, dir, launch, probe: acceptsConnections(port) });
}
