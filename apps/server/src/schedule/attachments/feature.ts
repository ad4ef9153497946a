import { serveUpload } from '../../files/index.ts';
import type { Feature } from '../../platform/index.ts';
import { eventOf } from '../access.ts';
import { readAsViewer, writeAsViewer } from '../as-viewer.ts';
import { attach, attachmentOf, detach } from './attachments.ts';

export const eventAttachments: Feature = {
  routes: {
    async 'PUT /api/schedule/events/:id/attachments/:uploadId'(call) {
      await writeAsViewer(call, (tx, me) => attach(tx, me, call.params.id, call.params.uploadId));
      return {};
    },

    async 'GET /api/schedule/events/:id/attachments/:uploadId'(call) {
      const { id, uploadId } = call.params;
      const upload = await readAsViewer(call, async (tx, me) =>
        attachmentOf(tx, await eventOf(tx, me, id), uploadId),
      );
      return serveUpload(call, upload, call.query.thumbnail ? 'thumbnail' : 'original');
    },

    async 'DELETE /api/schedule/events/:id/attachments/:uploadId'(call) {
      await writeAsViewer(call, (tx, me) => detach(tx, me, call.params.id, call.params.uploadId));
      return {};
    },
  },
};
