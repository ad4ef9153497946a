import { planIncludes, type Workspace } from '@rookery/protocol';
import type { Tx } from '../platform/database/database.ts';

export async function loadWorkspace({ db }: Tx): Promise<Workspace> {
  const row = await db
    .selectFrom('workspaces')
    .select(['name', 'plan', 'groupTypes', 'timeZone'])
    .executeTakeFirstOrThrow();
  const hasManaged = planIncludes(row.plan, 'userGroups');
  return { ...row, groupTypes: row.groupTypes.filter((type) => type !== 'managed' || hasManaged) };
}
