import { queryBuilder, type Send } from '../../platform/index.ts';
import { tenantTables } from '../tenant-tables.ts';

export interface Table {
  name: string;
  /** These are the columns that can be written, except `tenant_id`. */
  columns: string[];
  /** Its rows may point at each other, and so can only be inserted together. */
  refersToItself: boolean;
}

export interface Catalogue {
  /** Each after the tables that it refers to. */
  ofTenants: Table[];
  /** The deployment's own, but for the directory and what describes this very database. */
  shared: Table[];
}

/** Asks Postgres, so that a new table or column is copied with no change here. */
export async function readCatalogue(send: Send): Promise<Catalogue> {
  const ordered = await tenantTables(queryBuilder(send));
  const { rows } = await send(`
    select relname::text as name, array_agg(attname::text order by attnum) as columns
    from pg_class c join pg_attribute on attrelid = c.oid
    where relkind = 'r' and relnamespace = current_schema()::regnamespace
      and relname not in ('tenants', 'placements', 'migrations', 'function_schemas', 'tenant_id_epoch')
      and attnum > 0 and not attisdropped and attgenerated = ''
    group by relname order by relname`);
  const columnsOf = new Map<string, string[]>(rows.map(({ name, columns }) => [name, columns]));

  return {
    ofTenants: ordered.map(({ name, refersTo }) => ({
      name,
      columns: (columnsOf.get(name) ?? []).filter((column) => column !== 'tenant_id'),
      refersToItself: refersTo.includes(name),
    })),
    shared: [...columnsOf]
      .filter(([, columns]) => !columns.includes('tenant_id'))
      .map(([name, columns]) => ({ name, columns, refersToItself: false })),
  };
}
