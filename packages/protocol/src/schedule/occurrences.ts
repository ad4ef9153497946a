import { z } from 'zod';
import { id, instant, line } from '../fields.ts';
import { matchDetails, outcome } from './match.ts';

/** Its form is checked by the calendar, which names what is wrong with it. */
export const localTime = line(30).meta({
  description: 'Local, such as `2027-05-08T14:30`. An all-day event has dates, end exclusive.',
});
export const recurrenceId = line(30).meta({
  description: "An occurrence's original local start, which stays the same when it is moved.",
});

export const day = z.iso.date('must be a date like 2027-05-08');

export const answerStatus = z.enum(['going', 'maybe', 'notGoing']);
export type AnswerStatus = z.infer<typeof answerStatus>;

/** An answer as it counts: someone who is going and has no place yet is waiting. */
export const standing = z.enum([...answerStatus.options, 'waiting']);
export type Standing = z.infer<typeof standing>;

const answer = z.object({
  standing,
  note: z.string(),
  /** Set where someone else gave the answer: a guardian, a coach or a manager. */
  answeredBy: id.optional(),
});

const availability = z.object({
  /** Whether the viewer is asked. A manager also sees the counts of events that are not theirs. */
  isInvited: z.boolean(),
  capacity: z.int().nullable(),
  deadlineAt: instant.nullable(),
  counts: z.record(standing, z.int()),
  mine: answer.nullable(),
  /** For a guardian, those of their children who are asked, each with their first name. */
  children: z
    .array(z.object({ userId: id, name: z.string(), answer: answer.nullable() }))
    .optional(),
});
export type Availability = z.infer<typeof availability>;

/** One date of an event, as one person sees it. */
export const occurrence = z.object({
  eventId: id,
  recurrenceId,
  title: z.string(),
  location: z.string(),
  typeId: id,
  startAt: instant,
  endAt: instant,
  /** Show an all-day occurrence by `start` and `end`, which are the same dates in every zone. */
  allDay: z.boolean(),
  start: localTime,
  end: localTime,
  cancelled: z.boolean(),
  repeats: z.boolean(),
  isPrivate: z.boolean(),
  /** For a guardian, the first names of their children whose teams are invited. */
  childNames: z.array(z.string()).optional(),
  userGroupIds: z.array(id),
  /** The viewer or their child is invited to it, or the viewer made it. */
  isMine: z.boolean(),
  ...matchDetails.shape,
  ...outcome.shape,
  /** Null unless the event tracks it, and the viewer manages, or they or their child is invited. */
  availability: availability.nullable(),
});
export type Occurrence = z.infer<typeof occurrence>;

export const occurrenceList = z.object({ occurrences: z.array(occurrence) });
