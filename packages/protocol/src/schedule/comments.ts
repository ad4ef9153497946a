import { z } from 'zod';
import { threadAddress } from '../chat/threads.ts';
import type { Endpoints } from '../endpoint.ts';
import { idParams } from '../fields.ts';
import { recurrenceId } from './occurrences.ts';

export const commentEndpoints = {
  'GET /api/schedule/events/:id/threads': {
    summary: "List the threads of an event's cards in your conversations, the oldest card first",
    access: 'member',
    plan: 'schedule',
    params: idParams,
    query: z.object({ recurrenceId: recurrenceId.optional() }),
    reply: z.object({ threads: z.array(threadAddress.extend({ hasReplies: z.boolean() })) }),
  },
} as const satisfies Endpoints;
