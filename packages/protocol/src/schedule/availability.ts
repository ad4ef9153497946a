import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParams, line } from '../fields.ts';
import { limits } from '../limits.ts';
import { answerStatus, occurrenceList, recurrenceId, standing } from './occurrences.ts';

const givenAnswer = z.object({
  eventId: id,
  recurrenceId,
  /** Null takes the answer back. */
  status: answerStatus.nullable(),
  /** Left out, the note stays for as long as the status does. */
  note: line(limits.answerNoteCharacters).optional(),
});
export type GivenAnswer = z.infer<typeof givenAnswer>;

const attendee = z.object({
  userId: id,
  /** Only managers are told of those who have not answered. */
  standing: standing.nullable(),
  /** The note is empty except for the person, their guardians, and those who run the event. */
  note: z.string(),
  /** Set for the same people, where someone else gave the answer. */
  answeredBy: id.optional(),
});
export type Attendee = z.infer<typeof attendee>;

const ofOccurrence = z.object({ recurrenceId });

export const availabilityEndpoints = {
  'PUT /api/schedule/answers': {
    summary:
      'Answer for some occurrences, all or none. A guardian, coach or manager may name `userId`',
    access: 'member',
    plan: 'schedule',
    body: z.object({
      answers: z.array(givenAnswer).min(1).max(limits.answersPerRequest),
      userId: id.optional(),
    }),
    reply: occurrenceList,
  },
  'GET /api/schedule/pending': {
    summary: 'List the occurrences that wait for my answer, or for my children’s',
    access: 'member',
    plan: 'schedule',
    reply: occurrenceList,
  },
  'GET /api/schedule/events/:id/availability': {
    summary: 'Who answered what, by last name. The waiting list is in its own order',
    access: 'member',
    plan: 'schedule',
    params: idParams,
    query: ofOccurrence,
    reply: z.object({ attendees: z.array(attendee) }),
  },
  'GET /api/schedule/events/:id/availability/export': {
    summary: "As its coach or a manager, download an occurrence's answers as CSV or as a text list",
    access: 'member',
    plan: 'schedule',
    params: idParams,
    query: ofOccurrence.extend({ format: z.enum(['csv', 'text']).default('csv') }),
  },
  'POST /api/schedule/events/:id/nudge': {
    summary: 'As its coach or a manager, remind those who have not answered, at most once an hour',
    access: 'member',
    plan: 'schedule',
    params: idParams,
    body: ofOccurrence,
    reply: z.object({ nudged: z.int() }),
  },
} as const satisfies Endpoints;
