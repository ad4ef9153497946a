import { sql } from 'kysely';
import type { OwnerDb } from '../platform/index.ts';

export interface TenantTable {
  name: string;
  /** The tables that its foreign keys point at, itself included. */
  refersTo: string[];
}

/** Every table with a `tenant_id`, from the catalogue, each after the tables that it refers to. */
export async function tenantTables(db: OwnerDb): Promise<TenantTable[]> {
  const { rows } = await sql<TenantTable>`
    select relname::text as name, array(
      select confrelid::regclass::text from pg_constraint where conrelid = c.oid and contype = 'f'
    ) as refers_to
    from pg_class c join pg_attribute on attrelid = c.oid and attname = 'tenant_id'
    where relkind = 'r' and relnamespace = current_schema()::regnamespace
    order by relname
  `.execute(db);

  const waiting = new Map(rows.map((table) => [table.name, table]));
  const ordered: TenantTable[] = [];
  function place(name: string): void {
    const table = waiting.get(name);
    if (!table) return;
    waiting.delete(name);
    table.refersTo.forEach(place);
    ordered.push(table);
  }
  for (const { name } of rows) place(name);
  return ordered;
}
