import { randomUUID } from 'node:crypto';
import type { RedisPair } from '../redis/redis.ts';

export const LEASE_MS = 15_000;

/** Who is connected to another node, and for how much longer that may be believed. */
export interface Lease {
  nodeId: string;
  userIds: number[];
  remainingMs: number;
}

/** Renews this node's lease for a tenant and returns those of the others, if it can reach them. */
export type ExchangeLeases = (tenantId: number, userIds: number[]) => Promise<Lease[]>;

// One hash for each tenant, with a field for each node. Only Redis' own clock is consulted.
const EXCHANGE = `
  local time = redis.call('TIME')
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  redis.call('HSET', KEYS[1], ARGV[1], string.format('%d ', now + ARGV[3]) .. ARGV[2])
  redis.call('PEXPIRE', KEYS[1], ARGV[3])
  local fields, others = redis.call('HGETALL', KEYS[1]), {}
  for i = 1, #fields, 2 do
    local expires, users = string.match(fields[i + 1], '^(%d+) (.*)$')
    if tonumber(expires) <= now then
      redis.call('HDEL', KEYS[1], fields[i])
    elseif fields[i] ~= ARGV[1] then
      others[#others + 1] = string.format(
        '{"nodeId":"%s","userIds":%s,"remainingMs":%d}', fields[i], users, expires - now)
    end
  end
  return '[' .. table.concat(others, ',') .. ']'`;

export function leasesIn(redis: RedisPair | undefined): ExchangeLeases {
  const nodeId = randomUUID();
  return async (tenantId, userIds) => {
    const others = await redis?.commands
      .eval(
        EXCHANGE,
        1,
        `${redis.prefix}presence:${tenantId}`,
        nodeId,
        JSON.stringify(userIds),
        LEASE_MS,
      )
      .catch(() => undefined);
    return typeof others === 'string' ? JSON.parse(others) : [];
  };
}
