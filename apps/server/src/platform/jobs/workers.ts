import { ApiError } from '@rookery/protocol';
import type { Feature } from '../feature.ts';
import type { Platform } from '../platform.ts';

/** A deleted tenant's jobs are done. */
function unlessTenantIsGone(error: unknown): void {
  if (!(error instanceof ApiError && error.code === 'UNKNOWN_TENANT')) throw error;
}

export async function startWorkers(platform: Platform, features: Feature[]): Promise<void> {
  for (const { jobs = [], routines = [] } of features) {
    for (const job of jobs) {
      await platform.jobs.work(job, (tenantId, data) =>
        job.run(platform, tenantId, data).catch(unlessTenantIsGone),
      );
    }
    for (const routine of routines) {
      await platform.jobs.repeat(routine, routine.cron, () => routine.run(platform));
    }
  }
}
