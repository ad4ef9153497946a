import { expireSoon } from '../administration/index.ts';
import type { Routine } from '../platform/index.ts';

/** One indexed query finds the tenants that are due. A suspended one loses nothing meanwhile. */
export const findExpiredMessages: Routine = {
  name: 'host.find-expired-messages',
  cron: '43 * * * *',
  async run({ changes }, { owner }) {
    const due = await owner
      .selectFrom('workspaces')
      .innerJoin('tenants', 'tenants.id', 'workspaces.tenantId')
      .select('tenants.id')
      .where('expiryDue', '<=', new Date())
      .where('status', '=', 'active')
      .where(({ exists, selectFrom }) =>
        exists(selectFrom('messages').select('id').whereRef('tenantId', '=', 'tenants.id')),
      )
      .execute();
    for (const { id } of due) await changes.write(id, async (tx) => expireSoon(tx));
  },
};
