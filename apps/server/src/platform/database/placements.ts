import { MAIN } from './addresses.ts';
import type { Cluster } from './cluster.ts';
import type { Directory } from './directory.ts';
import type { OwnerDb } from './tx.ts';

export interface Placement {
  /** The tenant's. */
  id: number;
  cluster: string;
  /** How often it has moved. Where two clusters disagree, the higher count is right. */
  moves: number;
}

declare module './tables.ts' {
  interface SharedTables {
    /** A tenant without a row is on the main cluster, and has never left it. */
    placements: Placement;
  }
}

export function placementIn(db: OwnerDb, id: number): Promise<Placement | undefined> {
  return db.selectFrom('placements').selectAll().where('id', '=', id).executeTakeFirst();
}

/** Never replaces newer news. */
export async function recordPlacement(db: OwnerDb, placement: Placement): Promise<void> {
  await db
    .insertInto('placements')
    .values(placement)
    .onConflict((old) =>
      old.column('id').doUpdateSet(placement).where('placements.moves', '<', placement.moves),
    )
    .execute();
}

/** Which cluster holds which tenant. An answer may be stale: the cluster itself has the last word. */
export class Placements {
  readonly #known = new Map<number, Cluster>();
  readonly #main: Cluster;
  readonly #clusters: Cluster[];
  readonly #directory: Directory;

  constructor(main: Cluster, clusters: Cluster[], directory: Directory) {
    this.#main = main;
    this.#clusters = clusters;
    this.#directory = directory;
  }

  lastKnown(tenantId: number): Cluster {
    return this.#known.get(tenantId) ?? this.#main;
  }

  async find(tenantId: number): Promise<Cluster> {
    const known = this.#known.get(tenantId);
    if (known?.inService) return known;
    return this.#remember(tenantId, await this.#directory.find((db) => placementIn(db, tenantId)));
  }

  /**
   * Asks every cluster, and tells the newest answer to the one that it names and to the directory.
   * That completes a move whose command died just after it had handed the tenant over.
   */
  async settle(tenantId: number): Promise<Cluster> {
    if (this.#clusters.length === 1) return this.#main;
    const asked = this.#clusters.filter((cluster) => cluster.inService);
    const answers = await Promise.all(
      asked.map(({ owner }) => placementIn(owner, tenantId).catch(() => undefined)),
    );
    const [newest] = answers.flatMap((answer) => answer ?? []).sort((a, b) => b.moves - a.moves);
    const home = this.#remember(tenantId, newest);
    for (const cluster of new Set([home, this.#main])) {
      const isBehind = answers[asked.indexOf(cluster)]?.moves !== newest?.moves;
      if (newest && isBehind && cluster.inService) await recordPlacement(cluster.owner, newest);
    }
    return home;
  }

  #remember(tenantId: number, placement: Placement | undefined): Cluster {
    const name = placement?.cluster ?? MAIN;
    const cluster = this.#clusters.find((known) => known.name === name);
    if (!cluster) throw new Error(`Tenant ${tenantId} is on ${name}, which is not in DB_CLUSTERS`);
    this.#known.set(tenantId, cluster);
    return cluster;
  }
}
