import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParams, line, nothing } from '../fields.ts';
import { limits } from '../limits.ts';
import { day } from './occurrences.ts';

const awayPeriod = z.object({
  id,
  userId: id,
  /** Both days are included, and are read on each event's own clock. */
  firstDay: day,
  lastDay: day,
  /** It becomes the note of each answer. */
  note: line(limits.answerNoteCharacters),
});
export type AwayPeriod = z.infer<typeof awayPeriod>;

const newAwayPeriod = awayPeriod.omit({ id: true }).partial({ userId: true, note: true });
export type NewAwayPeriod = z.infer<typeof newAwayPeriod>;

export const awayEndpoints = {
  'GET /api/schedule/away': {
    summary: "List my away periods and my children's, but for those that are over",
    access: 'member',
    plan: 'schedule',
    reply: z.object({ periods: z.array(awayPeriod) }),
  },
  'POST /api/schedule/away': {
    summary: 'Answer Not Going for every event on these days, also those that are made later',
    access: 'member',
    plan: 'schedule',
    body: newAwayPeriod,
    reply: z.object({ period: awayPeriod }),
  },
  'DELETE /api/schedule/away/:id': {
    summary: 'Remove an away period, and the answers that it gave for dates to come',
    access: 'member',
    plan: 'schedule',
    params: idParams,
    reply: nothing,
  },
} as const satisfies Endpoints;
