import { generateVAPIDKeys, type VapidKeys } from 'web-push';
import { perNode } from './per-node.ts';

declare module './database/tables.ts' {
  interface SharedTables {
    vapidKeys: VapidKeys;
  }
}

/** Subscriptions are tied to these, so the first node to need them makes them for all, for good. */
export const vapidKeysOf = perNode(async ({ config, database }): Promise<VapidKeys> => {
  const { VAPID_PUBLIC: publicKey, VAPID_PRIVATE: privateKey } = config;
  if (publicKey && privateKey) return { publicKey, privateKey };
  const { owner } = database.main;
  await owner
    .insertInto('vapidKeys')
    .values(generateVAPIDKeys())
    .onConflict((old) => old.doNothing())
    .execute();
  return owner
    .selectFrom('vapidKeys')
    .select(['publicKey', 'privateKey'])
    .executeTakeFirstOrThrow();
});
