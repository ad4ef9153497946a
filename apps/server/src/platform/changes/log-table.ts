import { sql } from 'kysely';
import type { Database, Tx } from '../database/database.ts';
import { anyOf } from '../database/tables.ts';
import type { Entry } from './entries.ts';

export interface Counters {
  seq: number;
  lastId: number;
}

/** Serialises the tenant's writes, which is what keeps `seq` gap-free and in commit order. */
export async function lockCounters({ db, tenantId }: Tx): Promise<Counters | undefined> {
  const { rows } = await sql<Counters>`
    select seq, last_id from tenant_counters where tenant_id = ${tenantId} for no key update
  `.execute(db);
  return rows[0];
}

export function createCounters({ db, tenantId }: Tx): Promise<Counters | undefined> {
  return db
    .insertInto('tenantCounters')
    .values({ tenantId })
    .returning(['seq', 'lastId'])
    .executeTakeFirst();
}

export async function append(tx: Tx, entries: Entry[], { seq, lastId }: Counters): Promise<void> {
  const rows = JSON.stringify(entries.map((entry) => ({ ...entry, json: undefined })));
  await sql`
    with logged as (
      insert into changes (tenant_id, seq, type, ref, room, about, user_ids)
      select ${tx.tenantId}, e.* from json_to_recordset(${rows})
        as e (seq bigint, type text, ref bigint, room bigint, about bigint, "userIds" bigint[])
    )
    update tenant_counters
    set seq = ${seq}, last_id = ${lastId}, log_since = coalesce(log_since, now())
    where tenant_id = ${tx.tenantId}
  `.execute(tx.db);
}

/** The newest seq that this transaction sees. */
export async function headOf(tx: Tx): Promise<number> {
  const counters = await tx.db.selectFrom('tenantCounters').select('seq').executeTakeFirst();
  return counters?.seq ?? 0;
}

export async function headsOf(
  database: Database,
  tenantIds: number[],
): Promise<Map<number, number>> {
  const rows = await database.owner
    .selectFrom('tenantCounters')
    .select(['tenantId', 'seq'])
    .where('tenantId', '=', anyOf(tenantIds))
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
