import { planIncludes, type Workspace } from '@rookery/protocol';
import { type Tx, tenantSuspended } from '../platform/index.ts';

const unbranded = { logoId: null, colour: null, iconColour: null };

/** What the plan does not include is left out here, and stays in the row for an upgrade. */
export async function loadWorkspace({ db }: Tx): Promise<Workspace> {
  const { name, plan, groupTypes, timeZone, oneList, safeguarding, ...brand } = await db
    .selectFrom('workspaces')
    .select(['name', 'plan', 'groupTypes', 'timeZone', 'oneList', 'safeguarding'])
    .select(['logoId', 'colour', 'iconColour'])
    .executeTakeFirstOrThrow();
  const { logoId, colour, iconColour } = planIncludes(plan, 'branding') ? brand : unbranded;
  const brandVersion = [logoId, colour, iconColour].join('-').replaceAll('#', '');
  const hasManaged = planIncludes(plan, 'userGroups');
  return {
    name,
    plan,
    groupTypes: groupTypes.filter((type) => type !== 'managed' || hasManaged),
    timeZone,
    oneList,
    safeguarding,
    logoUrl: logoId === null ? null : `/api/branding/logo?v=${brandVersion}`,
    colour,
    iconColour,
    brandVersion,
  };
}

export async function isSuspended({ call }: Pick<Tx, 'call'>): Promise<boolean> {
  return (await call('workspace_status', null))?.suspended === true;
}

/** Admitting a socket uses this, as a socket outlasts a stale answer from the directory's cache. */
export async function requireInService(tx: Tx): Promise<void> {
  if (await isSuspended(tx)) throw tenantSuspended();
}
