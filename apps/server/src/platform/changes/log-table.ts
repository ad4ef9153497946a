import { sql } from 'kysely';
import { MAIN } from '../database/addresses.ts';
import type { Cluster } from '../database/cluster.ts';
import type { Tx } from '../database/database.ts';
import { anyOf } from '../database/tables.ts';
import { type Entry, seqBefore } from './entries.ts';

/** Small values that features need on the send path. They come with the lock, at no cost. */
// biome-ignore lint/suspicious/noEmptyInterface: features extend it by declaration merging
export interface TenantFlags {}

export interface Counters {
  seq: number;
  lastId: number;
  marks: Readonly<Partial<TenantFlags>>;
  /** When the transaction began, in milliseconds by the database's clock. */
  now: number;
}

declare module '../database/calls.ts' {
  interface Procedures {
    /** Serialises the tenant's writes, which keeps `seq` in commit order. Null if it is gone. */
    lock_counters(given: null): Counters | null;
    append_changes(given: Counters & { entries: Entry[] }): null;
  }
}

export async function createCounters(tx: Tx): Promise<Counters | null> {
  await tx.db.insertInto('tenantCounters').values({ tenantId: tx.tenantId }).execute();
  return tx.call('lock_counters', null);
}

/** The tenant's next write will begin a new epoch. */
export async function endEpoch({ db }: Tx): Promise<void> {
  await db.updateTable('tenantCounters').set({ epoch: '' }).execute();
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

/** Whether more than `count` entries follow a seq. */
export async function hasMoreThan({ db }: Tx, count: number, after: number): Promise<boolean> {
  const later = db.selectFrom('changes').select('seq').where('seq', '>', after).orderBy('seq');
  return (await later.offset(count).limit(1).executeTakeFirst()) !== undefined;
}

/**
 * The entries after one seq and up to another, or the first `limit` of them. Nothing if the log does
 * not lead from the one to the other, because entries were pruned or Postgres has lost them.
 */
export async function entriesBetween(
  tx: Tx,
  after: number,
  upTo: number,
  limit: number,
): Promise<Entry[] | undefined> {
  const rows = await tx.db
    .selectFrom('changes')
    .select(['seq', 'type', 'ref', 'room', 'about', 'userIds', 'createdAt'])
    .where('seq', '>', after)
    .where('seq', '<=', upTo)
    .orderBy('seq')
    .limit(limit)
    .execute();
  const isUnbroken = rows.every((row, at) => seqBefore(row) === (rows[at - 1]?.seq ?? after));
  if (!isUnbroken || (rows.length < limit && rows.at(-1)?.seq !== upTo)) return undefined;
  return rows.map(({ createdAt, ...row }) => ({
    ...row,
    committedAt: createdAt.getTime(),
    room: row.room ?? undefined,
    about: row.about ?? undefined,
    userIds: row.userIds ?? undefined,
  }));
}
