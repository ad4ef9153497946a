import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { freePort } from '@rookery/stack';

const LOOPBACK = '127.0.0.1';
const PUBLICATION = /\r\ns?message\r\n/g;

export interface RedisTap {
  url: string;
  /** How many Redis has passed to the clients of this tap. */
  publications: number;
  stop(): Promise<void>;
}

/** Stands between a node and Redis, and counts what the node is told. */
export async function startRedisTap(redisUrl: string): Promise<RedisTap> {
  const url = new URL(redisUrl);
  const redisPort = Number(url.port);
  const server = createServer((node) => {
    const redis = connect(redisPort, LOOPBACK);
    node.on('error', () => redis.destroy()).pipe(redis);
    redis.on('error', () => node.destroy()).pipe(node);
    redis.on('data', (chunk) => {
      tap.publications += chunk.toString('latin1').match(PUBLICATION)?.length ?? 0;
    });
  });
  url.port = String(await freePort());
  const tap = { url: url.href, publications: 0, stop: async () => void server.close() };
  await once(server.listen(Number(url.port), LOOPBACK), 'listening');
  return tap;
}
