import type { Cluster } from '../database/cluster.ts';
import { isTenantGone } from '../failures.ts';
import type { Feature } from '../feature.ts';
import type { Platform } from '../platform.ts';

/** A deleted tenant's jobs are done. */
function unlessTenantIsGone(error: unknown): void {
  if (!isTenantGone(error)) throw error;
}

export async function startWorkers(
  platform: Platform,
  cluster: Cluster,
  features: Feature[],
): Promise<void> {
  const queue = platform.jobs.on(cluster.name);
  for (const { jobs = [], routines = [] } of features) {
    for (const job of jobs) {
      await queue.work(job, (tenantId, data) =>
        job.run(platform, tenantId, data).catch(unlessTenantIsGone),
      );
    }
    for (const routine of routines) {
      await queue.repeat(routine, routine.cron, () => routine.run(platform, cluster));
    }
  }
}
