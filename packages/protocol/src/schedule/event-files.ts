import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParams, instant, line, nothing, timeZone } from '../fields.ts';
import { limits } from '../limits.ts';
import { sheetOptions, sheetReport } from '../platform/sheets.ts';
import { localTime, recurrenceId } from './occurrences.ts';

/** `start` and `end` may each hold a date, a time or both. A `duration` is in hours or minutes. */
const eventField = z.enum([
  ...(['title', 'type', 'location', 'address', 'description', 'status', 'cancelled'] as const),
  ...(['date', 'time', 'start', 'endDate', 'endTime', 'end', 'allDay', 'meetTime'] as const),
  ...(['duration', 'hours', 'minutes'] as const),
  ...(['homeTeam', 'awayTeam', 'team', 'opponent', 'homeOrAway'] as const),
]);

const importRow = z.object({
  line: z.int(),
  title: z.string(),
  location: z.string(),
  /** The times are null where they could not be read. */
  startAt: instant.nullable(),
  endAt: instant.nullable(),
  start: localTime.nullable(),
  end: localTime.nullable(),
  /** This describes the repeat in plain words. */
  repeat: z.string().nullable(),
  typeId: id,
  cancelled: z.boolean(),
  opponent: z.string(),
  homeOrAway: z.enum(['home', 'away']).nullable(),
  meetMinutes: z.int().nullable(),
  /** What was assumed or left out of a row that is imported all the same. */
  warnings: z.array(z.string()),
  /** Why the row is left out. */
  error: z.string().nullable(),
  isDuplicate: z.boolean(),
});
export type EventImportRow = z.infer<typeof importRow>;

const importOptions = z.object({
  dryRun: z.stringbool().default(false),
  /** The default is the workspace's time zone. */
  timeZone: timeZone.optional(),
  ...sheetOptions(eventField),
  /** One of the reply's `teams`. The matches of other teams are then left out. */
  ourTeam: line(limits.eventTitleCharacters).optional(),
  userGroupIds: z
    .string()
    .regex(/^(\d+(,\d+)*)?$/, 'must be ids with commas between them')
    .transform((list) => (list ? list.split(',').map(Number) : []))
    .pipe(z.array(id).max(limits.userGroupsPerEvent))
    .default([]),
  isPrivate: z.stringbool().default(false),
  tracksAvailability: z.stringbool().default(false),
});
export type EventImportOptions = z.infer<typeof importOptions>;

const feed = z.object({ path: z.string().nullable() });

export const eventFileEndpoints = {
  'POST /api/schedule/import': {
    summary: 'Add the events of a sheet or an iCalendar file, leaving out bad rows and duplicates',
    access: 'manager',
    plan: 'schedule',
    file: true,
    query: importOptions,
    reply: z.object({
      rows: z.array(importRow),
      ...sheetReport(eventField),
      /** The names in a fixture list's Home and Away columns, the busiest first. */
      teams: z.array(z.string()),
      /** The team that was named, or else the only one that plays in every match. */
      ourTeam: z.string().nullable(),
    }),
  },
  'GET /api/schedule/events/:id/ics': {
    summary: 'Download an event as iCalendar: the whole series, or the occurrence that is named',
    access: 'member',
    plan: 'schedule',
    params: idParams,
    query: z.object({ recurrenceId: recurrenceId.optional() }),
  },
  'GET /api/schedule/feed': {
    summary: 'Where my calendar feed is, if I have one',
    access: 'member',
    plan: 'schedule',
    reply: feed,
  },
  'POST /api/schedule/feed': {
    summary: 'Make my calendar feed, and revoke the one before',
    access: 'member',
    plan: 'schedule',
    reply: feed,
  },
  'DELETE /api/schedule/feed': {
    summary: 'Revoke my calendar feed',
    access: 'member',
    plan: 'schedule',
    reply: nothing,
  },
  'GET /api/schedule/feed.ics': {
    summary: "A person's events as iCalendar. With `invited`, only those that they are invited to",
    access: 'public',
    plan: 'schedule',
    query: z.object({ token: line(100), invited: z.stringbool().default(false) }),
  },
} as const satisfies Endpoints;
