import { setTimeout as sleep } from 'node:timers/promises';
import { rates } from '@rookery/protocol';
import type { Credential } from '../actor.ts';
import { headsOf } from '../changes/log-table.ts';
import type { Cluster } from '../database/cluster.ts';
import type { Platform } from '../platform.ts';
import { refusal } from '../wording.ts';
import type { Connection, Transport } from './connection.ts';
import { closeGradually } from './drain.ts';
import { FlushScheduler } from './flush-scheduler.ts';
import { leasesIn } from './leases.ts';
import { type Admit, TenantHub, type TenantHubServices } from './tenant-hub.ts';

/** What the features know about a socket's owner. */
export interface SocketAccess {
  admit: Admit;
  hiddenAmong: TenantHubServices['hiddenAmong'];
  /** These sessions have just connected or disconnected. */
  seen(platform: Platform, tenantId: number, sessions: Credential[]): Promise<void>;
}

const POLL_MS = 1000;
/** Long enough for a proxy's next health check. */
const NOTICE_MS = 1500;

/** All sockets of this node. It follows only the tenants that have one here. */
export class Hub {
  readonly tenants = new Map<number, TenantHub>();
  readonly #platform: Platform;
  readonly #services: TenantHubServices;
  readonly #leaving = new Set<Promise<void>>();
  readonly #polling = new Map<Cluster, NodeJS.Timeout>();
  #draining = false;
  #closed = false;

  constructor(platform: Platform, socketAccess: SocketAccess) {
    this.#platform = platform;
    this.#services = {
      bus: platform.bus,
      exchange: leasesIn(platform.redis),
      flushes: new FlushScheduler(),
      admit: socketAccess.admit,
      hiddenAmong: socketAccess.hiddenAmong,
      seen: (tenantId, sessions) =>
        socketAccess
          .seen(platform, tenantId, sessions)
          .catch((err) => platform.log.debug({ err, tenantId }, 'last seen was not stored')),
      emptied: (tenantId, leaseGivenUp) => {
        this.tenants.delete(tenantId);
        this.#leaving.add(leaseGivenUp);
        void leaseGivenUp.then(() => this.#leaving.delete(leaseGivenUp));
      },
    };
    for (const cluster of platform.database.clusters) this.#pollLater(cluster);
  }

  /** Checks the session and attaches the socket. Call `resume` next. */
  async connect(
    tenantId: number,
    credential: Credential,
    transport: Transport,
  ): Promise<Connection> {
    const { rateLimits } = this.#platform;
    await rateLimits.spend(rates.connectionsPerUser, `${tenantId}:${credential.userId}`);
    if (this.#draining || this.#closed) throw refusal('node.stopping').retryingAfter(1);
    const hub =
      this.tenants.get(tenantId) ?? new TenantHub(this.#platform, tenantId, this.#services);
    this.tenants.set(tenantId, hub);
    return hub.connect(credential, transport);
  }

  async online(tenantId: number): Promise<number[]> {
    return (await this.tenants.get(tenantId)?.presence.online()) ?? [];
  }

  connections(): Connection[] {
    return [...this.tenants.values()].flatMap((hub) => [...hub.connections]);
  }

  get isDraining(): boolean {
    return this.#draining;
  }

  /** Admits nobody more, and sends every client to another node within this time. */
  async drain(withinMs: number): Promise<void> {
    this.#draining = true;
    await sleep(Math.min(NOTICE_MS, withinMs));
    await closeGradually(this.connections(), withinMs - NOTICE_MS);
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#polling.forEach(clearTimeout);
    for (const hub of this.tenants.values()) hub.stop();
    await Promise.all(this.#leaving);
  }

  #pollLater(cluster: Cluster): void {
    if (this.#closed) return;
    const poll = (): Promise<void> =>
      this.#poll(cluster)
        .catch((err) => this.#platform.log.warn({ err }, 'the newest seqs could not be read'))
        .finally(() => this.#pollLater(cluster));
    this.#polling.set(cluster, setTimeout(poll, POLL_MS));
  }

  /** Covers a lost publication, a node that died after its commit, Redis being down, and a Postgres that has come back without its last commits. */
  async #poll(cluster: Cluster): Promise<void> {
    const { placements } = this.#platform.database;
    const hubs = new Map(
      this.tenants.entries().filter(([id]) => placements.lastKnown(id) === cluster),
    );
    if (hubs.size === 0) return;
    const known = new Map(hubs.entries().map(([id, hub]) => [id, hub.feed.head]));
    const heads = await headsOf(cluster, [...hubs.keys()]);
    for (const [tenantId, hub] of hubs) {
      const head = heads.get(tenantId);
      if (head === undefined) {
        if (await this.#isDeleted(tenantId, cluster)) hub.stop();
      } else if (head < (known.get(tenantId) ?? 0)) await hub.startOver();
      else hub.feed.expect(head);
    }
  }

  /** A tenant that a cluster lacks may instead have just left it, or be just arriving. */
  async #isDeleted(tenantId: number, cluster: Cluster): Promise<boolean> {
    if ((await this.#platform.database.placements.settle(tenantId)) !== cluster) return false;
    return !(await headsOf(cluster, [tenantId])).has(tenantId);
  }
}
