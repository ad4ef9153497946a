import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParams, instant, nothing } from '../fields.ts';

/** A message whose readers are asked to confirm that they have read it. */
export const announcement = z.object({ confirmedIds: z.array(id), nudgedAt: instant.optional() });

const onMessage = { access: 'member', params: idParams, reply: nothing } as const;

export const announcementEndpoints = {
  'PUT /api/messages/:id/announcement': {
    ...onMessage,
    summary: 'Ask the readers of your message to confirm it; for those who may mention everyone',
  },
  'DELETE /api/messages/:id/announcement': {
    ...onMessage,
    summary: 'Stop asking, and forget who confirmed',
  },
  'PUT /api/messages/:id/confirmation': { ...onMessage, summary: 'Confirm an announcement' },
  'GET /api/messages/:id/unconfirmed': {
    ...onMessage,
    summary: 'List who has not confirmed an announcement; for those who may mention everyone',
    reply: z.object({ userIds: z.array(id) }),
  },
  'POST /api/messages/:id/nudge': {
    ...onMessage,
    summary: 'Remind those who have not confirmed, at most once an hour',
    reply: z.object({ nudged: z.int() }),
  },
} as const satisfies Endpoints;
