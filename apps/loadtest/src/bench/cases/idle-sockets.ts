import { setTimeout as sleep } from 'node:timers/promises';
import { withCrowd } from '../../run-load.ts';
import type { BenchCase } from '../bench-case.ts';
import { againstRelay, callRoll } from '../chat-against-relay.ts';
import { metered, unitCosts } from '../meter.ts';
import { residentKbOf, untilAtRest } from '../usage.ts';

const USERS = 300;

/** A process keeps memory that it has once had, so each measurement starts a new one. */
export const idleSockets: BenchCase = {
  name: 'idle-sockets',
  about: '15,000 idle sockets of 50 tenants on a new node, against the relay',
  targets: { 'RSS per socket (KB)': { atMost: 1.2 } },
  plan: { rounds: 2, warmUp: false },
  prepare(bench) {
    const tenants = bench.scaled(50);
    const sockets = tenants * USERS;
    return againstRelay(bench, { tenants, users: USERS }, (contender) => async (seconds) => {
      const { server, channels } = contender;
      await server.holdDown();
      await server.start();
      await untilAtRest([server]);
      const emptyKb = residentKbOf(server);
      return withCrowd({ channels, sockets }, async (crowd) => {
        await untilAtRest([server]);
        const { spent } = await metered(contender, () => sleep(seconds * 1000));
        const fullKb = residentKbOf(server);
        await callRoll(crowd, contender);
        return {
          'RSS per socket (KB)': (fullKb - emptyKb) / sockets,
          'RSS with no socket (MB)': emptyKb / 1024,
          'RSS with all (MB)': fullKb / 1024,
          ...unitCosts(spent, sockets * seconds, 'socket and second'),
        };
      });
    });
  },
};
