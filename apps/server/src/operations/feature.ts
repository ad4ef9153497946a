import { type Feature, pruneLog, refusal } from '../platform/index.ts';
import { scrape } from './scrape.ts';

export const operations: Feature = {
  routes: {
    async 'GET /api/health'({ platform, realtime }) {
      if (realtime.hub.isDraining) throw refusal('node.stopping').retryingAfter(1);
      const { main, clusters } = platform.database;
      const anotherServes = clusters.some((cluster) => cluster !== main && cluster.inService);
      if (anotherServes || (await main.health.isUp())) return { status: 'ok' };
      throw refusal('node.databaseDown').retryingAfter(1);
    },
    'GET /metrics': scrape,
    'GET /api/openapi.json': ({ request }) => request.server.apiDocument(),
  },
  routines: [pruneLog],
};
