import { serveUpload } from '../../files/index.ts';
import type { Feature } from '../../platform/index.ts';
import { listReports, reportFor } from './access.ts';
import { decideReport, eraseClosedReports } from './decide.ts';
import { loadOfficers, nameOfficers } from './officers.ts';
import { copiedFileFor, listOriginals, readOriginals } from './originals.ts';
import { fileReport } from './report.ts';

export const reports: Feature = {
  routes: {
    'POST /api/reports': ({ actor, body, write }) =>
      write((tx) => fileReport(tx, actor.userId, body)),

    'GET /api/reports': ({ actor, query, read }) =>
      read((tx) => listReports(tx, actor.userId, query)),

    'POST /api/reports/:id/decision': ({ actor, params, body, write }) =>
      write(async (tx) => {
        await decideReport(tx, actor, await reportFor(tx, actor.userId, params.id), body);
        return {};
      }),

    'GET /api/originals': ({ actor, read }) => read((tx) => listOriginals(tx, actor.userId)),

    'GET /api/originals/:groupId': ({ actor, params, query, write }) =>
      write((tx) => readOriginals(tx, actor.userId, { ...params, ...query })),

    async 'GET /api/message-copies/:id/files/:uploadId'(call) {
      const upload = await call.write((tx) => copiedFileFor(tx, call.actor.userId, call.params));
      return serveUpload(call, upload, 'original');
    },

    'GET /api/welfare-officers': async ({ read }) => ({
      userIds: (await read(loadOfficers)).namedIds,
    }),

    'PUT /api/welfare-officers': ({ actor, body, write }) =>
      write(async (tx) => {
        await nameOfficers(tx, actor.userId, body.userIds);
        return { userIds: (await loadOfficers(tx)).namedIds };
      }),
  },
  on: { userErased: (tx, { userId }) => eraseClosedReports(tx, userId) },
};
