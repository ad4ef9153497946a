import type { Cluster, Service } from '@rookery/stack';
import { Redis } from 'ioredis';

interface Scene {
  cluster: Cluster;
  /** The node that the seed has chosen. */
  node: Service;
  /** Lets the fault last. */
  hold(): Promise<void>;
}

/** Breaks something, and resolves once it is able to serve again. */
type Fault = (scene: Scene) => Promise<void>;

async function crash(service: Service, { hold }: Scene): Promise<void> {
  await service.holdDown();
  await hold();
  await service.start();
}

async function freeze(service: Service, { hold }: Scene): Promise<void> {
  await service.freeze();
  await hold();
  await service.thaw();
}

export const faults = {
  'kill-node': (scene) => crash(scene.node, scene),
  'freeze-node': (scene) => freeze(scene.node, scene),
  async 'rolling-restart'({ cluster }) {
    for (const node of cluster.nodes) await node.restart();
  },
  'kill-redis': (scene) => crash(scene.cluster.services.redis, scene),
  'freeze-redis': (scene) => freeze(scene.cluster.services.redis, scene),
  async 'flush-redis'({ cluster }) {
    const redis = new Redis(cluster.services.redis.env.REDIS_URL);
    await redis.flushall().finally(() => redis.disconnect());
  },
  'restart-pgbouncer': ({ cluster }) => cluster.services.pgbouncer.restart(),
  'restart-postgres': ({ cluster }) => cluster.services.postgres.restart(),
  'kill-postgres': (scene) => crash(scene.cluster.services.postgres, scene),
  'freeze-postgres': (scene) => freeze(scene.cluster.services.postgres, scene),
  'restart-caddy': ({ cluster }) => cluster.services.caddy.restart(),
} satisfies Record<string, Fault>;

export type FaultName = keyof typeof faults;

export const faultNames = Object.keys(faults).filter((name): name is FaultName => name in faults);
