import type { Platform } from '@rookery/server';

/**
 * The story plans a whole season in a second, and moves some of it into the past. The notices of
 * that would fill every inbox, and the API has no way to delete them.
 */
export async function clearPlanningNotices({ database }: Platform): Promise<void> {
  await database.main.owner.deleteFrom('notices').where('kind', '=', 'event').execute();
}
