import pg from 'pg';
import { now } from '../../clock.ts';
import type { BenchCase } from '../bench-case.ts';
import { onServer, type Product, startProduct } from '../contenders.ts';
import { countOn } from '../counting/count-on.ts';

const ROUND_TRIP_MS = 4;
const PROBES = 50;

/** What an empty query takes from where the nodes are, since timers only come near their time. */
async function roundTripMs({ env, databasePort: port }: Product): Promise<number> {
  const { DB_HOST: host, DB_USER: user, DB_PASSWORD: password, DB_NAME: database } = env;
  const client = new pg.Client({ host, port, user, password, database });
  await client.connect();
  const startedAt = now();
  for (let probe = 0; probe < PROBES; probe++) await client.query('select');
  const elapsed = now() - startedAt;
  await client.end();
  return elapsed / PROBES;
}

/** The nodes contend for the tenant's lock, so each round trip made under it holds up the rest. */
export const distantDatabase: BenchCase = {
  name: 'distant-database',
  about: 'One tenant of 20 sockets and 100 senders, Postgres 4 ms away, on 4 nodes against 1',
  targets: { 'messages/s': { atLeast: 1 } },
  sides: { product: '4 nodes', baseline: '1 node' },
  async prepare(bench) {
    const load = { sockets: 20, senders: bench.scaled(100, 4) };
    const four = await startProduct(
      bench,
      { tenants: 1, users: load.sockets },
      { nodes: 4, databaseDelayMs: ROUND_TRIP_MS },
    );
    const channels = four.channels.map((channel) => onServer(channel, four.server));
    return {
      facts: { 'round trip to Postgres (ms)': await roundTripMs(four) },
      product: countOn(four, load),
      baseline: countOn({ ...four, nodes: [four.server], channels }, load),
    };
  },
};
