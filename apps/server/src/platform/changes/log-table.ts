import { sql } from 'kysely';
import { MAIN } from '../database/addresses.ts';
import type { Cluster } from '../database/cluster.ts';
import type { Tx } from '../database/database.ts';
import { anyOf } from '../database/tables.ts';
import type { Entry } from './entries.ts';

/** Small values that features need on the send path. They come with the lock, at no cost. */
// biome-ignore lint/suspicious/noEmptyInterface: features extend it by declaration merging
export interface Marks {}

export interface Counters {
  seq: number;
  lastId: number;
  marks: Readonly<Partial<Marks>>;
  /** When the transaction began, in milliseconds by the database's clock. */
  now: number;
}

declare module '../database/calls.ts' {
  interface Procedures {
    /**
     * Serialises the tenant's writes, which is what keeps `seq` gap-free and in commit order. Null
     * if there is no such tenant, or if the lock is held and we are not to wait.
     */
    lock_counters(given: { wait: boolean }): Counters | null;
    append_changes(given: Counters & { entries: Entry[] }): null;
  }
}

export async function createCounters(tx: Tx): Promise<Counters | null> {
  await tx.db.insertInto('tenantCounters').values({ tenantId: tx.tenantId }).execute();
  return tx.call('lock_counters', { wait: true });
}

export function append(tx: Tx, entries: Entry[], counters: Counters): void {
  const rows = entries.map(({ json: _, ...row }) => row);
  void tx.call('append_changes', { ...counters, entries: rows });
}

/** The newest seq that this transaction sees. */
export async function headOf(tx: Tx): Promise<number> {
  return (await tx.call('newest_seq', null)) ?? 0;
}

/** The newest seq of each of these tenants that lives on the cluster. */
export async function headsOf(cluster: Cluster, tenantIds: number[]): Promise<Map<number, number>> {
  const rows = await cluster.owner
    .selectFrom('tenantCounters')
    .leftJoin('placements', 'placements.id', 'tenantId')
    .select(['tenantId', 'seq'])
    .where('tenantId', '=', anyOf(tenantIds))
    .where(sql`coalesce(cluster, ${MAIN})`, '=', cluster.name)
    .execute();
  return new Map(rows.map(({ tenantId, seq }) => [tenantId, seq]));
}

/** The entries after one seq and up to another, or nothing if any of them has been pruned. */
export async function entriesBetween(
  tx: Tx,
  after: number,
  upTo: number,
): Promise<Entry[] | undefined> {
  const rows = await tx.db
    .selectFrom('changes')
    .select(['seq', 'type', 'ref', 'room', 'about', 'userIds', 'createdAt'])
    .where('seq', '>', after)
    .where('seq', '<=', upTo)
    .orderBy('seq')
    .execute();
  if (rows.length !== upTo - after) return undefined;
  return rows.map(({ createdAt, ...row }) => ({
    ...row,
    committedAt: createdAt.getTime(),
    room: row.room ?? undefined,
    about: row.about ?? undefined,
    userIds: row.userIds ?? undefined,
  }));
}
