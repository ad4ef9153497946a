import { quotaKinds, sizeLabel, type TenantInUse, type Usage } from '@rookery/protocol';

/** While the tenant's database is down. */
const UNKNOWN = 'Unknown';

export const measures: [label: string, read: (tenant: TenantInUse) => string][] = [
  ['Users', ({ users }) => users?.toLocaleString() ?? UNKNOWN],
  ['Online', ({ online }) => online.toLocaleString()],
  ['Messages', ({ messages }) => messages?.toLocaleString() ?? UNKNOWN],
  ['Storage', ({ storageBytes }) => (storageBytes === null ? UNKNOWN : sizeLabel(storageBytes))],
];

export function usageOf({ users, storageBytes, mailToday }: TenantInUse): Usage {
  return { people: users ?? 0, storageBytes: storageBytes ?? 0, mailPerDay: mailToday ?? 0 };
}

export function isAtALimit(tenant: TenantInUse): boolean {
  const usage = usageOf(tenant);
  return quotaKinds.some((kind) => usage[kind] >= (tenant.quotas?.[kind] ?? Infinity));
}
