import type { Usage } from '@rookery/protocol';
import { type Expression, type RawBuilder, sql } from 'kysely';
import type { Tx } from '../platform/index.ts';

// Use is counted from the rows themselves, so it is right whichever node or release wrote them.

/** A tenant's id, or the column that holds one. */
type TenantId = number | Expression<number>;

/** Mail is counted by the day in UTC, on the database's clock, so that all nodes agree. */
export const today: RawBuilder<number> = sql`((now() at time zone 'UTC')::date - date '1970-01-01')`;

/** Suspended and invited people count. Bots and deleted people do not. */
export function peopleIn(tenantId: TenantId): RawBuilder<number> {
  return sql`(select count(*) from users
    where tenant_id = ${tenantId} and status <> 'deleted' and not is_bot)`;
}

/** A deleted file stops counting at once, before a job has removed it. */
export function storageIn(tenantId: TenantId, afterId = 0): RawBuilder<number> {
  return sql`(select coalesce(sum(size), 0)::bigint from uploads
    where tenant_id = ${tenantId} and id > ${afterId} and use <> 'discarded')`;
}

export function mailTodayIn(tenantId: TenantId): RawBuilder<number> {
  return sql`coalesce((select sent from mail_counts
    where tenant_id = ${tenantId} and day = ${today}), 0)`;
}

export function loadUsage({ db, tenantId }: Tx): Promise<Usage> {
  return db
    .selectNoFrom([
      peopleIn(tenantId).as('people'),
      storageIn(tenantId).as('storageBytes'),
      mailTodayIn(tenantId).as('mailPerDay'),
    ])
    .executeTakeFirstOrThrow();
}
