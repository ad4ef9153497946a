import { setTimeout } from 'node:timers/promises';
import { ApiError } from '@rookery/protocol';
import { sql } from 'kysely';
import { pruneLog } from '../platform/changes/prune.ts';
import type { Feature } from '../platform/feature.ts';

export const operations: Feature = {
  routes: {
    async 'GET /api/health'({ platform }) {
      const answered = await Promise.race([
        sql`select 1`.execute(platform.database.owner),
        setTimeout(2000, false, { ref: false }),
      ]);
      if (!answered) throw new ApiError('UNAVAILABLE', 'The database is not answering.', 1);
      return { status: 'ok' };
    },
    'GET /api/openapi.json': async ({ request }) => request.server.swagger(),
  },
  routines: [pruneLog],
};
