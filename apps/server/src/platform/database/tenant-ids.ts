import type { Send } from './builder.ts';

/**
 * An id for a new tenant. In a new epoch the sequence first moves ahead, by 100 for each second
 * since 2026, so that the tokens of a tenant that Postgres has lost open no later one.
 */
export async function nextTenantId(send: Send): Promise<number> {
  await send(`
    with renewed as (
      update tenant_id_epoch set epoch = database_epoch() where epoch <> database_epoch() returning 1)
    select setval('tenant_ids',
      greatest(nextval('tenant_ids'), (date_part('epoch', now())::bigint - 1767225600) * 100))
    from renewed`);
  const { rows } = await send(`select nextval('tenant_ids') as id`);
  return rows[0].id;
}
