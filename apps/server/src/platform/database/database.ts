import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import type { Logger } from 'pino';
import type { Config } from '../config.ts';
import { overloaded, tenantGone } from '../failures.ts';
import type { Metrics } from '../metrics.ts';
import { refusal } from '../wording.ts';
import { type Address, completed, MAIN } from './addresses.ts';
import type { CallWork } from './call-batcher.ts';
import type { CallFunction } from './calls.ts';
import { Cluster, type Priority } from './cluster.ts';
import { Directory } from './directory.ts';
import { absenceOn, fenced, TenantAbsence } from './fence.ts';
import { Placements, recordPlacement } from './placements.ts';
import { unavailable } from './pool.ts';
import { Replicas } from './replicas.ts';
import type { StoredFunctions } from './stored-functions.ts';
import type { Tx } from './tx.ts';

export type { OwnerDb, Tx } from './tx.ts';

type Work<T> = (tx: Tx) => Promise<T>;

/** A write waits this long for its tenant's move to end, without holding a connection. */
const MOVE_WAIT_MS = 10_000;
const MOVE_POLL_MS = 100;

/** Opens a tenant's transactions, on whichever Postgres cluster holds it. */
export class Database {
  readonly main: Cluster;
  /** The main one first. */
  readonly clusters: Cluster[];
  readonly replicas: Map<Cluster, Replicas>;
  readonly directory: Directory;
  readonly placements: Placements;
  readonly #reserved: string[];

  constructor(config: Config, log: Logger, metrics: Metrics, functions: StoredFunctions) {
    const open = (name: string, address: Address): Cluster =>
      new Cluster(name, address, { functions, poolSize: config.DB_POOL_SIZE, log, metrics });
    const { DB_HOST: host, DB_PORT: port, DB_NAME: database } = config;
    const main = open(MAIN, {
      host,
      port,
      database,
      user: config.DB_USER,
      password: config.DB_PASSWORD,
    });
    const others = config.DB_CLUSTERS.map(({ name, address }) =>
      open(name, completed(address, main.address)),
    );
    const replicasOf = (primary: Cluster): Cluster[] =>
      config.DB_REPLICAS.filter(({ name }) => name === primary.name).map(({ name, address }) =>
        open(name, completed(address, primary.address)),
      );

    this.main = main;
    this.clusters = [main, ...others];
    this.replicas = new Map(
      this.clusters.map((cluster) => [cluster, new Replicas(replicasOf(cluster), metrics)]),
    );
    this.directory = new Directory(main, others);
    this.placements = new Placements(main, this.clusters, this.directory);
    this.#reserved = config.DB_RESERVED;
    // With one cluster there is nowhere else to turn, so a request may as well wait for it.
    for (const server of this.#servers())
      if (others.length > 0 || server !== main) server.health.watch();
  }

  /** Reads from one consistent snapshot. */
  read<T>(tenantId: number, work: Work<T>, priority: Priority = 'ordinary'): Promise<T> {
    if (this.clusters.length === 1) return this.main.read(tenantId, work, priority);
    return this.#atHome(tenantId, priority, (home) =>
      home.read(tenantId, fenced(work, false), priority),
    );
  }

  /** Calls stored functions that only read: one round trip each, which a busy node shares. */
  lookUp(tenantId: number, priority: Priority = 'ordinary'): CallFunction {
    return (name, given) => {
      if (this.clusters.length === 1)
        return this.main.lookUp(tenantId, (call) => call(name, given), priority);
      return this.#atHome(tenantId, priority, (home) =>
        home.lookUp(
          tenantId,
          async (call) => {
            // Afterwards, since a tenant that is still here was here during the call.
            const [result, absence] = await Promise.all([
              call(name, given),
              absenceOn(home.name, call, false),
            ]);
            return absence ?? result;
          },
          priority,
        ),
      );
    };
  }

  /** As `read`, on a replica if one is up to date. */
  readAnywhere<T>(tenantId: number, work: Work<T>): Promise<T> {
    return this.#onReplica(tenantId, work, () => this.read(tenantId, work));
  }

  /** As `lookUp`, on a replica if one is up to date. */
  lookUpAnywhere(tenantId: number): CallFunction {
    return (name, given) =>
      this.#onReplica(
        tenantId,
        (tx) => tx.call(name, given),
        () => this.lookUp(tenantId)(name, given),
      );
  }

  /** Writes outside the tenant's lock and log. What a client can see goes through `ChangeLog`. */
  transact<T>(tenantId: number, work: Work<T>, priority: Priority = 'ordinary'): Promise<T> {
    if (this.clusters.length === 1) return this.main.transact(tenantId, work, priority);
    const inStep: Work<T> = (tx) => this.directory.keepInStep(tx, work);
    return this.#atHome(tenantId, priority, (home) =>
      home.transact(tenantId, fenced(inStep, true), priority),
    );
  }

  /**
   * Calls a stored function that writes, and commits in the same round trip. Where `workOn` is given
   * a cluster's name, the tenant may have left it, so the function must first pass `enter_tenant`.
   */
  callAndCommit<T>(tenantId: number, workOn: (cluster?: string) => CallWork<T>): Promise<T> {
    if (this.clusters.length === 1) return this.main.callAndCommit(tenantId, workOn());
    return this.#atHome(tenantId, 'urgent', (home) =>
      home.callAndCommit(tenantId, workOn(home.name)),
    );
  }

  /** The first transaction of a tenant, which makes `home` its cluster. */
  transactFirst<T>(home: Cluster, id: number, work: Work<T>): Promise<T> {
    const placement = { id, cluster: home.name, moves: 0 };
    return home.transact(id, (first) =>
      this.directory.keepInStep(first, async (tx) => {
        if (home !== this.main) await tx.inDirectory((db) => recordPlacement(db, placement));
        return work(tx);
      }),
    );
  }

  /** Of the clusters that take new tenants, the one that has the fewest. */
  async leastLoaded(): Promise<Cluster> {
    if (this.clusters.length === 1) return this.main;
    const loads = await Promise.all(
      this.clusters
        .filter(({ name, inService }) => inService && !this.#reserved.includes(name))
        .map(async (cluster) => {
          const { tenants } = await cluster.owner
            .selectFrom('tenantCounters')
            .select(sql<number>`count(*)`.as('tenants'))
            .executeTakeFirstOrThrow();
          return { cluster, tenants };
        }),
    );
    const [least] = loads.sort((a, b) => a.tenants - b.tenants);
    if (!least) throw unavailable();
    return least.cluster;
  }

  async close(): Promise<void> {
    await Promise.all(this.#servers().map((server) => server.close()));
  }

  #servers(): Cluster[] {
    return [...this.replicas].flatMap(([primary, { all }]) => [primary, ...all]);
  }

  /**
   * A replica serves only if it has all that the primary has logged for the tenant. That covers any
   * cursor that the caller has seen, and any change of access.
   */
  async #onReplica<T>(tenantId: number, work: Work<T>, otherwise: () => Promise<T>): Promise<T> {
    const replicas = this.replicas.get(this.placements.lastKnown(tenantId));
    if (!replicas?.anyInService) return otherwise();
    const seq = await this.lookUp(tenantId)('newest_seq', null);
    const read = seq === null ? undefined : await replicas.read(tenantId, seq, work);
    return read ? read.result : otherwise();
  }

  async #atHome<T>(
    tenantId: number,
    priority: Priority,
    attempt: (home: Cluster) => Promise<T | TenantAbsence>,
  ): Promise<T> {
    const deadline = performance.now() + MOVE_WAIT_MS;
    let home = await this.placements.find(tenantId);
    do {
      // Trouble on one cluster is refused at once, so that it holds up nobody on another.
      if (!home.inService) throw unavailable();
      if (home.isJammed(priority)) throw overloaded();
      const outcome = await attempt(home);
      if (!(outcome instanceof TenantAbsence)) return outcome;
      if (outcome.reason === 'gone') throw tenantGone();
      const tried = home;
      if (outcome.reason === 'away') home = await this.placements.settle(tenantId);
      if (home === tried) await sleep(MOVE_POLL_MS);
    } while (performance.now() < deadline);
    throw refusal('tenant.moving').retryingAfter(5);
  }
}
