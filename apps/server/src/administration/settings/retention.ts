import { purgeMessages } from '../../chat/index.ts';
import { everyone, type Job, type Tx, type WriteTx } from '../../platform/index.ts';

const DAY_MS = 86_400_000;

interface Expiry {
  /** When the oldest message expires, or one sent now would. */
  at: number;
  groupId: number | undefined;
  keptMs: number;
}

/** Returns nothing while messages are kept for good. */
async function nextExpiry({ db }: Tx): Promise<Expiry | undefined> {
  const [workspace, oldest] = await Promise.all([
    db.selectFrom('workspaces').select('retentionDays').executeTakeFirst(),
    db
      .selectFrom('messages')
      .select(['groupId', 'createdAt'])
      .orderBy('id')
      .limit(1)
      .executeTakeFirst(),
  ]);
  if (!workspace?.retentionDays) return undefined;
  const keptMs = workspace.retentionDays * DAY_MS;
  return {
    at: (oldest?.createdAt.getTime() ?? Date.now()) + keptMs,
    groupId: oldest?.groupId,
    keptMs,
  };
}

/** Stores when the tenant's messages next need purging, and says whether that is now. */
async function scheduleExpiry(tx: WriteTx, notBefore = 0): Promise<boolean> {
  const expiry = await nextExpiry(tx);
  const expiryDue = expiry ? new Date(Math.max(expiry.at, notBefore)) : null;
  await tx.db.updateTable('workspaces').set({ expiryDue }).execute();
  return expiryDue !== null && expiryDue.getTime() < Date.now();
}

/** Reads the setting afresh, so that an admin who thinks again stops the purge. */
async function purgeSome(tx: WriteTx): Promise<boolean> {
  const expiry = await nextExpiry(tx);
  const now = Date.now();
  if (!expiry?.groupId || expiry.at >= now) return false;
  await purgeMessages(tx, expiry.groupId, new Date(now - expiry.keptMs));
  return true;
}

/**
 * A purge logs nothing, so clients reload after it, which is why it runs once a day at most. The
 * tenant stays due until they have been told, however often the job is cut short.
 */
export const expireMessages: Job = {
  name: 'settings.expire-messages',
  async run({ changes }, tenantId) {
    const isDue = await changes.write(tenantId, ({ db }) =>
      db
        .selectFrom('workspaces')
        .select('expiryDue')
        .where('expiryDue', '<=', new Date())
        .executeTakeFirst(),
    );
    if (!isDue) return;
    while (await changes.write(tenantId, purgeSome));
    await changes.write(tenantId, async (tx) => {
      tx.control('resync', everyone);
      await scheduleExpiry(tx, Date.now() + DAY_MS);
    });
  },
};

export function expireSoon(tx: WriteTx): void {
  tx.enqueue(expireMessages, {}, { key: 'due' });
}

/** Call after `retentionDays` has changed. */
export async function applyRetention(tx: WriteTx): Promise<void> {
  if (await scheduleExpiry(tx)) expireSoon(tx);
}
