import { once } from 'node:events';
import { Redis } from 'ioredis';
import type { Logger } from 'pino';

export interface RedisPair {
  /** Fails at once while Redis is down, and within a second while it is frozen. */
  commands: Redis;
  /** Waits for Redis for ever, and then subscribes again. */
  subscriber: Redis;
  /** Start each key and channel with it, so that deployments can share a Redis. */
  prefix: string;
  close(): Promise<void>;
}

const COMMAND_TIMEOUT_MS = 1000;
const PING_MS = 5000;

/** The Socket.IO adapter never catches these promises, and they reject when the node stops. */
class Subscriber extends Redis {
  override sendCommand(...args: Parameters<Redis['sendCommand']>): unknown {
    args[0].promise.catch(() => {});
    return super.sendCommand(...args);
  }
}

/** Waits briefly for Redis, but a node starts and serves without it. */
export async function connectRedis(url: string, prefix: string, log: Logger): Promise<RedisPair> {
  const retryStrategy = (attempt: number): number => Math.min(attempt * 100, 1000);
  const commands = new Redis(url, {
    retryStrategy,
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    commandTimeout: COMMAND_TIMEOUT_MS,
    socketTimeout: 2 * COMMAND_TIMEOUT_MS,
  });
  const subscriber = new Subscriber(url, {
    retryStrategy,
    maxRetriesPerRequest: null,
    socketTimeout: 2 * PING_MS,
  });
  // A subscriber only listens, so without this it would never notice a vanished host.
  const pinging = setInterval(() => subscriber.status === 'ready' && subscriber.ping(), PING_MS);

  let reachable = true;
  subscriber.on('error', () => {});
  commands.on('error', (err) => {
    if (reachable) log.warn({ err }, 'Redis is unreachable; carrying on through Postgres');
    reachable = false;
  });
  commands.on('ready', () => {
    if (!reachable) log.info('Redis is back');
    reachable = true;
  });

  const signal = AbortSignal.timeout(2000);
  await Promise.allSettled([commands, subscriber].map((redis) => once(redis, 'ready', { signal })));
  return {
    commands,
    subscriber,
    prefix,
    async close(): Promise<void> {
      clearInterval(pinging);
      await commands.quit().catch(() => commands.disconnect());
      subscriber.disconnect();
    },
  };
}
