import type { Route } from '@rookery/protocol';
import type { FastifyInstance } from 'fastify';
import { overloaded } from '../failures.ts';
import type { Platform } from '../platform.ts';

const TICK_MS = 100;
const LATE_MS = 500;
/** One long pause is over by the time it is noticed, so only a run of them counts. */
const LATE_TICKS = 3;
/** Refusing these would hide an overload, or pass it on to the other nodes. */
const ALWAYS_SERVED = new Set(['/api/health', '/metrics']);
/** Reads that pile up are no reason to refuse it. */
const SEND: Route = 'POST /api/messages/group/:groupId';

/** Refuses new requests before any work is done, so that those under way finish in time. */
export function shedOverload(app: FastifyInstance, { database, metrics }: Platform): void {
  let lateTicks = 0;
  let lastTick = performance.now();
  const ticking = setInterval(() => {
    const now = performance.now();
    lateTicks = now - lastTick > TICK_MS + LATE_MS ? lateTicks + 1 : 0;
    lastTick = now;
  }, TICK_MS).unref();
  app.addHook('onClose', async () => clearInterval(ticking));

  function pressure(isSend: boolean): 'pool' | 'event_loop' | undefined {
    const priority = isSend ? 'urgent' : 'ordinary';
    if (database.clusters.every((cluster) => cluster.isJammed(priority))) return 'pool';
    return lateTicks >= LATE_TICKS ? 'event_loop' : undefined;
  }

  app.addHook('onRequest', (request, _, done) => {
    const { url = '' } = request.routeOptions;
    const cause = pressure(`${request.method} ${url}` === SEND);
    if (!cause || ALWAYS_SERVED.has(url)) return done();
    metrics.shed.inc({ cause });
    done(overloaded());
  });
}
