import { ApiError } from '@rookery/protocol';
import { type Feature, pruneLog } from '../platform/index.ts';
import { scrape } from './scrape.ts';

export const operations: Feature = {
  routes: {
    async 'GET /api/health'({ platform, realtime }) {
      if (realtime.hub.isDraining) throw new ApiError('UNAVAILABLE', 'This node is stopping.', 1);
      const { main, clusters } = platform.database;
      const anotherServes = clusters.some((cluster) => cluster !== main && cluster.inService);
      if (anotherServes || (await main.health.isUp())) return { status: 'ok' };
      throw new ApiError('UNAVAILABLE', 'The database is not answering.', 1);
    },
    'GET /metrics': scrape,
    'GET /api/openapi.json': ({ request }) => request.server.apiDocument(),
  },
  routines: [pruneLog],
};
