import { type OwnQuotas, type QuotaChanges, quotaKinds, sizeLabel } from '@rookery/protocol';
import { type Deed, deedOf, json, type WriteTx } from '../platform/index.ts';
import { audit, updateWorkspace } from '../workspace/index.ts';

function quotaDeed(kind: keyof OwnQuotas, limit: number | 'unlimited' | undefined): Deed {
  if (limit === undefined) return deedOf(`quota.${kind}Reset`);
  if (limit === 'unlimited') return deedOf(`quota.${kind}Lifted`);
  return deedOf(`quota.${kind}Set`, { limit: kind === 'storageBytes' ? sizeLabel(limit) : limit });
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
  for (const kind of changed) await audit(tx, null, quotaDeed(kind, after[kind]));
}
