import { type OwnQuotas, type QuotaChanges, quotaKinds, sizeLabel } from '@rookery/protocol';
import { json, type WriteTx } from '../platform/index.ts';
import { audit, updateWorkspace } from '../workspace/index.ts';

const nouns = { people: 'people', storageBytes: 'storage', mailPerDay: 'mail a day' };

function deedOf(kind: keyof OwnQuotas, limit: number | 'unlimited' | undefined): string {
  if (limit === undefined) return `set the limit on ${nouns[kind]} back to the plan's`;
  if (limit === 'unlimited') return `lifted the limit on ${nouns[kind]}`;
  return `set the limit on ${nouns[kind]} to ${kind === 'storageBytes' ? sizeLabel(limit) : limit}`;
}

/** A quota below what is in use removes nothing. It only refuses more. */
export async function changeQuotas(tx: WriteTx, changes: QuotaChanges): Promise<void> {
  const { quotas: before } = await tx.db
    .selectFrom('workspaces')
    .select('quotas')
    .executeTakeFirstOrThrow();
  const wanted = { ...before, ...changes };
  const after: OwnQuotas = {};
  for (const kind of quotaKinds) after[kind] = wanted[kind] ?? undefined;
  const changed = quotaKinds.filter((kind) => after[kind] !== before[kind]);
  if (changed.length === 0) return;
  await updateWorkspace(tx, { quotas: json(after) });
  for (const kind of changed)
    await audit(tx, null, 'tenant.quota-changed', deedOf(kind, after[kind]));
}
