import type { Plan, Tenant } from '@rookery/protocol';
import { type ColumnType, type Generated, type RawBuilder, sql } from 'kysely';

/** Postgres fills `tenantId` in from the transaction. */
export interface TenantRow {
  tenantId: Generated<number>;
}

/** A `jsonb` column. Write it with `json()`, or pg would send an array as a Postgres array. */
export type Json<T> = ColumnType<T, RawBuilder<T> | undefined, RawBuilder<T>>;

export function json<T>(value: T): RawBuilder<T> {
  return sql<T>`${value === null ? null : JSON.stringify(value)}::jsonb`;
}

/** The tables of a tenant. Each feature declares its own in its `tables.ts`. */
export interface Tables {
  tenantCounters: TenantRow & {
    seq: Generated<number>;
    lastId: Generated<number>;
    /** When the oldest row of the log was written. */
    logSince: Date | null;
    /** The `database_epoch()` of the last write. */
    epoch: Generated<string>;
  };
  changes: TenantRow & {
    seq: number;
    type: string;
    ref: number;
    room: number | null;
    about: number | null;
    userIds: number[] | null;
    createdAt: Generated<Date>;
  };
}

/** The tables that belong to no tenant, which a tenant's transaction cannot reach. */
export interface SharedTables {
  tenants: {
    id: number;
    slug: string;
    name: string;
    plan: Plan;
    status: Generated<Tenant['status']>;
    customDomain: string | null;
    createdAt: Generated<Date>;
  };
}

/** `column = any($1)`, which unlike `in` takes a list of any length, even none, as one value. */
export function anyOf<T>(values: readonly T[]): RawBuilder<T> {
  return sql<T>`any(${values})`;
}
