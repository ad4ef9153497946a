import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParams, nothing } from '../fields.ts';
import { limits } from '../limits.ts';
import { recurrenceId } from './occurrences.ts';

/** Someone who says Not Going after being picked stays listed, so that the coach sees the gap. */
export const squadMember = z.object({ userId: id, hasDroppedOut: z.boolean() });
export type SquadMember = z.infer<typeof squadMember>;

export const squadEndpoints = {
  'PUT /api/schedule/events/:id/squad': {
    summary: "As a coach, replace a date's squad. Those who come in or go out are told",
    access: 'member',
    plan: 'schedule',
    params: idParams,
    body: z.object({ recurrenceId, userIds: z.array(id).max(limits.squadSize) }),
    reply: nothing,
  },
} as const satisfies Endpoints;
