import { type RawBuilder, sql } from 'kysely';

/**
 * Who made a row of `table`. An older release leaves `issuer_id` empty, but its audit entry of the
 * deed has the id just before the row's.
 */
export function issuerOf(
  table: string,
  idColumn: string,
  actions: string[],
): RawBuilder<number | null> {
  const column = (name: string): RawBuilder<unknown> => sql.ref(`${table}.${name}`);
  return sql`coalesce(${column('issuerId')}, (
    select actor_id from audit_entries entry
    where (entry.tenant_id, entry.id) = (${column('tenantId')}, ${column(idColumn)} - 1)
      and action = any(${actions})))`;
}
