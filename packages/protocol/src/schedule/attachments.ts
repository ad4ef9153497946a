import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { idParam, idParams, nothing } from '../fields.ts';

const onFile = {
  access: 'member',
  plan: 'schedule',
  params: idParams.extend({ uploadId: idParam }),
} as const;

export const eventAttachmentEndpoints = {
  'PUT /api/schedule/events/:id/attachments/:uploadId': {
    ...onFile,
    summary: 'Attach a file that you have uploaded to an event, for all of its dates',
    reply: nothing,
  },
  'GET /api/schedule/events/:id/attachments/:uploadId': {
    ...onFile,
    summary: "Fetch an event's file, or a picture's small copy",
    query: z.object({ thumbnail: z.stringbool().default(false) }),
  },
  'DELETE /api/schedule/events/:id/attachments/:uploadId': {
    ...onFile,
    summary: "Delete an event's file",
    reply: nothing,
  },
} as const satisfies Endpoints;
