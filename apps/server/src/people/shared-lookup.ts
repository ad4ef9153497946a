import type { User } from '@rookery/protocol';
import { type Platform, perNode } from '../platform/index.ts';
import { loadUsers } from './load.ts';

const lookupsOf = perNode(async () => new Map<string, Promise<User[]>>());

/**
 * When a stranger posts in a large channel, everyone there asks who that is at the same moment.
 * Those who ask while the same question is with the database share its answer.
 */
export async function lookUpUsers(
  platform: Platform,
  tenantId: number,
  ids: number[],
): Promise<User[]> {
  const running = await lookupsOf(platform);
  const key = `${tenantId}:${ids}`;
  const lookup =
    running.get(key) ??
    platform.database.read(tenantId, (tx) => loadUsers(tx, ids)).finally(() => running.delete(key));
  running.set(key, lookup);
  return lookup;
}
