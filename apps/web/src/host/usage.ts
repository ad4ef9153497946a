import type { TenantInUse } from '@rookery/protocol';
import { sizeLabel } from '../files/size-label.ts';

const GB = 2 ** 30;
/** While the tenant's database is down. */
const UNKNOWN = 'Unknown';

function storageLabel(bytes: number): string {
  return bytes < GB ? sizeLabel(bytes) : `${(bytes / GB).toFixed(1)} GB`;
}

export const measures: [label: string, read: (tenant: TenantInUse) => string][] = [
  ['Users', ({ users }) => users?.toLocaleString() ?? UNKNOWN],
  ['Online', ({ online }) => online.toLocaleString()],
  ['Messages', ({ messages }) => messages?.toLocaleString() ?? UNKNOWN],
  ['Storage', ({ storageBytes }) => (storageBytes === null ? UNKNOWN : storageLabel(storageBytes))],
];
