import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { claimDataDir, publish, publishDeployment, STACK_FILE } from './data-dir.ts';
import { hostModeEnv } from './host-mode.ts';
import { requireFreePort } from './ports.ts';
import type { Service } from './processes/service.ts';
import { withoutFileForms } from './secrets.ts';
import { startCaddy } from './services/caddy.ts';
import { startNodeProcess } from './services/node.ts';
import { type Services, startServices } from './start-services.ts';
import { startSideBySide, startTogether } from './teardown.ts';

interface ClusterOptions {
  dir: string;
  nodes: number;
  /** Caddy's port. A free one if left out. */
  port?: number;
  /** The path of a node's script. */
  nodeEntry: string;
  /** Added to this process's environment, which the nodes inherit. */
  env?: NodeJS.ProcessEnv;
  onProgress?: (line: string) => void;
}

export interface Cluster {
  url: string;
  hostAdminKey: string;
  /** The first admin of the operator's workspace, as created. */
  operator: { email: string; password: string };
  /** The nodes' settings. */
  env: NodeJS.ProcessEnv;
  nodes: Service[];
  services: Services['services'] & { caddy: Service };
  createDatabase: Services['createDatabase'];
  stop(): Promise<void>;
}

function stackFile({ url, hostAdminKey, nodes, services }: Omit<Cluster, 'stop'>): object {
  const locate = ({ pid, port }: Service): object => ({ pid, port });
  const named = Object.values(services).map((service) => [service.name, locate(service)]);
  return {
    pid: process.pid,
    url,
    hostAdminKey,
    nodes: nodes.map(locate),
    services: Object.fromEntries(named),
  };
}

function positiveInteger(env: NodeJS.ProcessEnv, name: string): number | undefined {
  const value = env[name];
  if (!value) return undefined;
  if (/^[1-9]\d*$/.test(value)) return Number(value);
  throw new Error(`${name} must be a whole number above 0, not "${value}".`);
}

/** The production topology as supervised local processes, described in `dir/stack.json`. */
export function startCluster(options: ClusterOptions): Promise<Cluster> {
  const { port, nodeEntry: entry, onProgress: say = () => undefined } = options;
  const dir = resolve(options.dir);
  const given = { ...process.env, ...options.env };

  return startTogether(async (own) => {
    const poolSize = positiveInteger(given, 'PGBOUNCER_DEFAULT_POOL_SIZE');
    const maxClients = positiveInteger(given, 'PGBOUNCER_MAX_CLIENT_CONN');
    if (existsSync(join(dir, 'uploads'))) {
      throw new Error(
        `${dir} keeps its uploads on disk, where a cluster would not find them. Serve it with \`rookery start\`.`,
      );
    }
    await own(claimDataDir(dir));
    if (port) await requireFreePort(port);

    say('Starting Postgres, PgBouncer, Redis and the S3 server');
    const shared = await own(startServices({ dir, poolSize, maxClients }));

    say(`Starting ${options.nodes === 1 ? 'one node' : `${options.nodes} nodes`} and Caddy`);
    const host = hostModeEnv(dir, given);
    const env = {
      ...options.env,
      ...withoutFileForms({ ...host, ...shared.env }),
      TRUST_PROXY: 'loopback',
    };
    const names = Array.from({ length: options.nodes }, (_, index) => `node-${index + 1}`);
    const { all: nodes } = await own(
      startSideBySide(names.map((name) => startNodeProcess({ dir, name, entry, env }))),
    );
    const caddy = await own(startCaddy({ dir, port, upstreams: nodes.map((node) => node.port) }));

    const cluster = {
      url: `http://localhost:${caddy.port}`,
      hostAdminKey: host.HOST_ADMIN_KEY,
      operator: { email: host.ADMIN_EMAIL, password: host.ADMIN_PASS },
      env,
      nodes,
      services: { caddy, ...shared.services },
      createDatabase: shared.createDatabase,
    };
    for (const service of [...nodes, ...Object.values(cluster.services)]) {
      service.on('died', (how) => say(`${service.name} ended with ${how}; starting it again`));
      service.on('ready', () => {
        publish(dir, STACK_FILE, stackFile(cluster));
        say(`${service.name} is back`);
      });
      service.supervise();
    }
    publishDeployment(dir, { url: cluster.url, env });
    publish(dir, STACK_FILE, stackFile(cluster));
    return cluster;
  });
}
