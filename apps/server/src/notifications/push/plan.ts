import { limits } from '@rookery/protocol';
import { sql } from 'kysely';
import type { Tx } from '../../platform/index.ts';

/** Notes, for each device, the conversations that have had messages since the last plan. */
export async function planMessages({ db, tenantId }: Tx, head: number): Promise<void> {
  await sql`
    with start as (
      select greatest(planned_id, (
        select min(since_id) from push_subscriptions where tenant_id = ${tenantId})) as id
      from push_progress where tenant_id = ${tenantId}
    ), fresh as (
      select group_id, max(id) as newest from messages
      where tenant_id = ${tenantId} and id > (select id from start) and id <= ${head} and not system
      group by group_id
    )
    insert into push_outbox (session_id, subject_id, kind, after_id, up_to_id)
    select session_id, fresh.group_id, 'conversation',
      greatest((select id from start), since_id), newest
    from fresh
    join group_members gm on (gm.tenant_id, gm.group_id) = (${tenantId}, fresh.group_id)
    join push_subscriptions s on (s.tenant_id, s.user_id) = (${tenantId}, gm.user_id)
    for key share of s
    on conflict (tenant_id, session_id, subject_id)
      do update set up_to_id = greatest(push_outbox.up_to_id, excluded.up_to_id)
  `.execute(db);
  await db
    .updateTable('pushProgress')
    .set({ plannedId: head })
    .where('plannedId', '<', head)
    .execute();
}

/** Hands new notices to their people's devices, and says whether any are left for mail. */
export async function planNotices({ db, tenantId }: Tx, mayMail: boolean): Promise<boolean> {
  const devices = sql`push_subscriptions s where (s.tenant_id, s.user_id) = (${tenantId}, n.user_id)`;
  const { rows } = await sql<{ delivery: string }>`
    with handed as (
      update notices n
      set delivery = case when ${mayMail} and not exists (select from ${devices})
        then 'mail' else 'done' end
      where tenant_id = ${tenantId} and delivery = 'new'
      returning id, user_id, delivery
    ), queued as (
      insert into push_outbox (session_id, subject_id, kind, after_id, up_to_id)
      select session_id, n.id, 'notice', 0, n.id from handed n, ${devices}
      for key share of s
      on conflict do nothing
    )
    select distinct delivery from handed
  `.execute(db);
  if (rows.length === 0) return false;
  await db
    .deleteFrom('notices')
    .where('createdAt', '<', sql<Date>`now() - make_interval(days => ${limits.noticeDays})`)
    .execute();
  return rows.some(({ delivery }) => delivery === 'mail');
}
