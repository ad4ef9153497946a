import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParam, idParams, instant, line, nothing, text, timeZone } from '../fields.ts';
import { upload } from '../files/uploads.ts';
import { limits } from '../limits.ts';
import { eventAttachmentEndpoints } from './attachments.ts';
import { attendanceEndpoints } from './attendance.ts';
import { awayEndpoints } from './away.ts';
import { duty, dutyEndpoints } from './duties.ts';
import { eventFileEndpoints } from './event-files.ts';
import { eventKind, eventTypeEndpoints } from './event-types.ts';
import { matchDetails, outcome } from './match.ts';
import {
  answerStatus,
  localTime,
  occurrence,
  occurrenceList,
  recurrenceId,
} from './occurrences.ts';
import { squadEndpoints, squadMember } from './squads.ts';

export type {
  AttendanceCounts,
  AttendanceEntry,
  AttendanceMark,
  Season,
  SeasonQuery,
} from './attendance.ts';
export type { AwayPeriod, NewAwayPeriod } from './away.ts';
export {
  attendanceMarks,
  defaultReminderMinutes,
  seriesFields,
  standingHeadings,
} from './constants.ts';
export type { Duty, NewDuty } from './duties.ts';
export type { EventImportOptions, EventImportRow } from './event-files.ts';
export type { EventKind, EventKindFields } from './event-types.ts';
export { type MatchDetails, matchDetails, type Outcome, outcome } from './match.ts';
export type { AnswerStatus, Availability, Occurrence, Standing } from './occurrences.ts';
export type { SquadMember } from './squads.ts';

export const eventTexts = z.object({
  title: line(limits.eventTitleCharacters).min(1, 'must not be empty'),
  location: line(limits.eventLocationCharacters),
  description: text(limits.eventDescriptionCharacters),
});

const minutesBefore = z.int().min(0).max(limits.leadMinutes).nullable();

const eventFields = eventTexts.extend({
  typeId: id,
  start: localTime,
  end: localTime,
  timeZone,
  /** The rule is written as in RFC 5545. */
  rrule: line(limits.ruleCharacters).nullable(),
  /** Who is invited. A public event without any invites everyone. */
  userGroupIds: z.array(id).max(limits.userGroupsPerEvent),
  isPrivate: z.boolean(),
  tracksAvailability: z.boolean(),
  capacity: z.int().min(1).max(limits.eventCapacity).nullable(),
  deadlineMinutes: minutesBefore,
  reminderMinutes: minutesBefore,
  ...matchDetails.shape,
});
export type EventFields = z.infer<typeof eventFields>;

const newEvent = eventFields
  .partial()
  .extend(eventFields.pick({ title: true, start: true, end: true, timeZone: true }).shape);
export type NewEvent = z.infer<typeof newEvent>;

const scheduledEvent = eventFields.extend({
  ...outcome.shape,
  id,
  cancelled: z.boolean(),
  createdBy: id.nullable(),
  /** The version rises with each edit. */
  version: z.int(),
});
export type ScheduledEvent = z.infer<typeof scheduledEvent>;

const eventChanges = eventFields.extend({ cancelled: z.boolean(), ...outcome.shape }).partial();
export type EventChanges = z.infer<typeof eventChanges>;

const scope = z.enum(['this', 'following', 'all']);
export type Scope = z.infer<typeof scope>;

const editTarget = z.object({
  /** By default `this` if an occurrence is named, and otherwise `all`. */
  scope: scope.optional(),
  recurrenceId: recurrenceId.optional(),
  /** The version that the caller saw. If the event has changed since, EDIT_CONFLICT. */
  version: idParam.optional(),
});
export type EditTarget = z.infer<typeof editTarget>;

const eventDetail = z.object({
  event: scheduledEvent,
  occurrence: occurrence.extend({ description: z.string(), capacity: z.int().nullable() }),
  canEdit: z.boolean(),
  /** The viewer is a manager, or coaches all of its teams. */
  canRun: z.boolean(),
  attachments: z.array(upload),
  /** The squad and the duties are empty for someone who only looks on. */
  squad: z.array(squadMember),
  duties: z.array(duty),
});
export type EventDetail = z.infer<typeof eventDetail>;

const occurrenceQuery = z.object({
  from: instant,
  to: instant,
  /** This is the viewer's time zone, whose midnights decide which all-day events are in the range. */
  timeZone: timeZone.optional(),
  /** Keywords, in title, opponent, place and description. Quoted ones match whole words. */
  q: line(limits.searchCharacters).optional(),
  /** This keeps only the dates to which the viewer gave this answer, or none. */
  answer: z.enum([...answerStatus.options, 'none']).optional(),
});
export type OccurrenceQuery = z.infer<typeof occurrenceQuery>;

export const scheduleEndpoints = {
  ...eventTypeEndpoints,
  ...eventFileEndpoints,
  ...eventAttachmentEndpoints,
  ...attendanceEndpoints,
  ...squadEndpoints,
  ...dutyEndpoints,
  ...awayEndpoints,
  'GET /api/schedule/upcoming': {
    summary: 'Read the dates of the coming weeks in full, for a copy that works offline',
    access: 'member',
    plan: 'schedule',
    reply: z.object({
      details: z.array(eventDetail),
      from: instant,
      to: instant,
      types: z.array(eventKind),
      teams: z.array(z.object({ id, name: z.string() })),
    }),
  },
  'GET /api/schedule/occurrences': {
    summary: 'List the occurrences that overlap a range, by start',
    access: 'member',
    plan: 'schedule',
    query: occurrenceQuery,
    reply: occurrenceList,
  },
  'POST /api/schedule/events': {
    summary: 'Schedule an event. A member makes private ones, for their own teams',
    access: 'member',
    plan: 'schedule',
    body: newEvent,
    reply: z.object({ event: scheduledEvent }),
  },
  'GET /api/schedule/events/:id': {
    summary: 'Read one occurrence with its event, by default the next. It follows a split series',
    access: 'member',
    plan: 'schedule',
    params: idParams,
    query: z.object({ recurrenceId: recurrenceId.optional() }),
    reply: eventDetail,
  },
  'PATCH /api/schedule/events/:id': {
    summary: "Change, cancel or restore. `start` and `end` are the named occurrence's new times",
    access: 'member',
    plan: 'schedule',
    params: idParams,
    query: editTarget,
    /** With `version`, as in an event that is sent back as it was read. */
    body: eventChanges.extend({ version: id.optional() }),
    /** Where the edited occurrence is now. With `following`, that is in a new event. */
    reply: z.object({ event: scheduledEvent, recurrenceId }),
  },
  'DELETE /api/schedule/events/:id': {
    summary: 'Remove occurrences and their answers for good',
    access: 'member',
    plan: 'schedule',
    params: idParams,
    query: editTarget,
    reply: nothing,
  },
} as const satisfies Endpoints;

const aboutEvent = z.object({ eventId: id });

/** Each only says what to fetch again, and only to those who may see it. */
export const scheduleEvents = {
  'schedule:changed': nothing,
  'availability:changed': aboutEvent,
  /** My own answers changed, on any device. */
  'availability:answered': nothing,
};
