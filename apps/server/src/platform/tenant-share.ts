import pLimit, { type LimitFunction } from 'p-limit';

const AT_ONCE = 4;

const shares = new Map<number, { limit: LimitFunction; tasks: number }>();

/**
 * Runs a long read, of which a tenant has only a few under way on a node. Tasks that run in slices
 * overlap, so without this one tenant could fill both the memory and the queue for slices.
 */
export async function withinTenantShare<T>(tenantId: number, task: () => Promise<T>): Promise<T> {
  const share = shares.get(tenantId) ?? { limit: pLimit(AT_ONCE), tasks: 0 };
  shares.set(tenantId, share);
  share.tasks++;
  try {
    return await share.limit(task);
  } finally {
    if (--share.tasks === 0) shares.delete(tenantId);
  }
}
