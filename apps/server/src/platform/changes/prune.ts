import { limits } from '@rookery/protocol';
import type { Cluster } from '../database/cluster.ts';
import type { Tx } from '../database/database.ts';
import type { Routine } from '../jobs/job.ts';
import type { Platform } from '../platform.ts';

const DAY_MS = 86_400_000;
const CHUNK = 5000;

/** Deletes the oldest entries that are past the cut-off, and says whether there may be more. */
async function pruneSome({ db }: Tx, cutoff: Date): Promise<boolean> {
  const oldest = db.selectFrom('changes').orderBy('seq');
  const { numDeletedRows } = await db
    .deleteFrom('changes')
    .where('seq', 'in', oldest.select('seq').limit(CHUNK))
    .where('createdAt', '<', cutoff)
    .executeTakeFirstOrThrow();
  await db
    .updateTable('tenantCounters')
    .set({ logSince: oldest.select('createdAt').limit(1) })
    .execute();
  return numDeletedRows === BigInt(CHUNK);
}

/** Visits only the tenants whose oldest entry is `slackMs` past the cut-off. */
export async function pruneLogBefore(
  { changes }: Platform,
  { owner }: Cluster,
  { cutoff, slackMs }: { cutoff: Date; slackMs: number },
): Promise<void> {
  const due = await owner
    .selectFrom('tenantCounters')
    .select('tenantId')
    .where('logSince', '<', new Date(cutoff.getTime() - slackMs))
    .execute();
  for (const { tenantId } of due) {
    while (await changes.write(tenantId, (tx) => pruneSome(tx, cutoff)));
  }
}

/** A day of slack means that a tenant is visited once a day at most, and an idle one never. */
export const pruneLog: Routine = {
  name: 'changes.prune',
  cron: '17 * * * *',
  run(platform, cluster) {
    const cutoff = new Date(Date.now() - limits.logDays * DAY_MS);
    return pruneLogBefore(platform, cluster, { cutoff, slackMs: DAY_MS });
  },
};
