import { ok } from 'node:assert/strict';
import { parseConfig, seed } from '@rookery/server';
import { startCaddy } from '@rookery/stack';
import { type Channel, channelsOf } from '../../channels.ts';
import { matchDayTraffic, scheduleMatches } from '../../match-day.ts';
import { withCrowd } from '../../run-load.ts';
import type { Bench, BenchCase, Figures } from '../bench-case.ts';
import { chatSoundly } from '../chat-against-relay.ts';
import { type Product, startProduct } from '../contenders.ts';
import { findMost } from '../find-most.ts';
import { metered } from '../meter.ts';
import { digestBulkLoad } from '../postgres.ts';
import { residentKbOf, untilAtRest } from '../usage.ts';

const CLUB = { users: 100, messages: 100 };
const NODES = 3;
const FIRST_CLUBS = 10;
/** One address has some 28,000 ports from which to reach Caddy. */
const MOST_CLUBS = 200;
const SLOWEST_MS = 250;
/** The last trial is this many times as long as those of the search. */
const CONFIRMING = 4;

interface Trial {
  isCarried: boolean;
  figures: Figures;
}

interface Deployment extends Product {
  /** The first `count` clubs, which are added when they are first needed. */
  clubs(count: number): Promise<Channel[]>;
}

async function startBehindCaddy(bench: Bench): Promise<Deployment> {
  const env = { RATE_LIMIT_SCALE: '1', TRUST_PROXY: 'loopback' };
  const product = await startProduct(bench, { tenants: 1, users: 1 }, { nodes: NODES, env });
  const upstreams = product.nodes.map(({ port }) => port);
  const caddy = await bench.own(startCaddy({ dir: bench.dir, upstreams }));
  const channels: Channel[] = [];
  return {
    ...product,
    backing: { ...product.backing, Caddy: [caddy] },
    async clubs(count) {
      const tenants = count - channels.length;
      if (tenants > 0) {
        const seeded = await seed(parseConfig(product.env), { ...CLUB, tenants });
        const added = channelsOf(seeded, `http://localhost:${caddy.port}`);
        channels.push(...(await scheduleMatches(added)));
        await digestBulkLoad(product);
      }
      return channels.slice(0, count);
    },
  };
}

async function play(deployment: Deployment, clubs: number, seconds: number): Promise<Trial> {
  const { nodes } = deployment;
  const sockets = clubs * CLUB.users;
  const channels = await deployment.clubs(clubs);
  await untilAtRest(nodes);
  return withCrowd({ channels, sockets, asApp: true }, async (crowd) => {
    await untilAtRest(nodes);
    const { result: report, spent } = await metered(deployment, () =>
      chatSoundly(crowd, { ...matchDayTraffic(sockets), seconds }),
    );
    const { p99Ms, readP99Ms } = report;
    const refused = report.failedReads + report.rateLimited;
    console.error(
      `match-day: ${sockets} people for ${seconds} s: p99 ${p99Ms} ms for deliveries and ${readP99Ms} ms for requests, ${refused} failed or limited`,
    );
    const cores = Object.entries(spent).map(([name, ms]) => [
      `${name} cores`,
      ms / 1000 / report.seconds,
    ]);
    return {
      isCarried: Math.max(p99Ms, readP99Ms) < SLOWEST_MS && refused === 0,
      figures: {
        people: sockets,
        'messages/s': report.messagesPerSecond,
        'deliveries/s': report.deliveriesPerSecond,
        'p50 (ms)': report.p50Ms,
        'p99 (ms)': p99Ms,
        'request p99 (ms)': readP99Ms,
        ...Object.fromEntries(cores),
        'RSS of all nodes (MB)': nodes.reduce((sum, node) => sum + residentKbOf(node), 0) / 1024,
        'generator busy (%)': report.generatorBusyPercent,
      },
    };
  });
}

/** `--scale` multiplies the size that is tried first, and the largest. */
export const matchDay: BenchCase = {
  name: 'match-day',
  about: 'The most people, in clubs of 100, that Caddy and 3 nodes carry with p99 under 250 ms',
  targets: {},
  sides: { product: 'at the most' },
  plan: { rounds: 1, seconds: 10 },
  async prepare(bench) {
    const deployment = await startBehindCaddy(bench);
    const first = bench.scaled(FIRST_CLUBS);
    // The first trial only warms the nodes up.
    let last = await play(deployment, first, bench.seconds);
    const carries = async (clubs: number, seconds: number): Promise<boolean> => {
      last = await play(deployment, clubs, seconds);
      return last.isCarried;
    };
    const most = await findMost({
      first,
      limit: bench.scaled(MOST_CLUBS),
      passes: (clubs) => carries(clubs, bench.seconds),
      holds: (clubs) => carries(clubs, bench.seconds * CONFIRMING),
    });
    ok(most > 0, `Not even one club was carried with p99 under ${SLOWEST_MS} ms.`);
    return { rounds: { product: [last.figures], baseline: [] } };
  },
};
