import type { Job } from '../../platform/index.ts';
import { isQuotaExceeded } from '../quotas.ts';

const HOUR_MS = 3_600_000;

/**
 * Makes a job that sends one mail wait while the tenant's mail for the day is used up, without
 * spending its retries. It looks again each hour, since the operator may raise the quota.
 */
export function mailJob<Data extends object>(job: Job<Data>): Job<Data> {
  return {
    ...job,
    async run(platform, tenantId, data) {
      try {
        await job.run(platform, tenantId, data);
      } catch (error) {
        if (!isQuotaExceeded(error)) throw error;
        const startAfter = new Date((Math.floor(Date.now() / HOUR_MS) + 1) * HOUR_MS);
        await platform.changes.write(tenantId, async (tx) => tx.enqueue(job, data, { startAfter }));
      }
    },
  };
}
