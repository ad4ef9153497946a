import type { Kysely } from 'kysely';
import { queryBuilder, type Send } from './builder.ts';
import { type CallFunction, requireTenantId } from './calls.ts';
import type { Pipeline, Scope } from './pipeline.ts';
import type { SharedTables, Tables } from './tables.ts';
import { tenantFilter } from './tenant-filter.ts';

export type Db = Kysely<Tables>;
export type OwnerDb = Kysely<Tables & SharedTables>;

/** A transaction as one tenant sees it. Queries that start together share a round trip. */
export interface Tx {
  readonly tenantId: number;
  /** The name of the Postgres cluster that it runs on. */
  readonly cluster: string;
  readonly db: Db;
  /** Need not be awaited: it runs before later statements, and the commit fails if it does. */
  readonly call: CallFunction;
  /** Steps outside the tenant's walls. It is for platform and the host feature only. */
  asOwner<T>(work: (db: OwnerDb) => Promise<T>): Promise<T>;
  /** As `asOwner`, to edit the tenant's entry in the directory. `edit` runs once for each copy. */
  inDirectory<T>(edit: (db: OwnerDb) => Promise<T>): Promise<T>;
}

export function tenantTx(pipeline: Pipeline, tenantId: number): Tx {
  requireTenantId(tenantId);
  const sendAs =
    (role: Scope['role']): Send =>
    (text, values) =>
      pipeline.send(text, values, { tenantId, role });
  const asOwner: Tx['asOwner'] = (work) => work(queryBuilder(sendAs('none')));
  let db: Db | undefined;
  return {
    tenantId,
    cluster: pipeline.cluster,
    get db() {
      db ??= queryBuilder(sendAs('rookery_tenant'), tenantFilter(tenantId));
      return db;
    },
    call: (name, given) => pipeline.call(tenantId, name, given),
    asOwner,
    inDirectory: asOwner,
  };
}
