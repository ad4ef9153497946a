import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParam, idParams, nothing } from '../fields.ts';
import { limits } from '../limits.ts';
import { attendanceMarks } from './constants.ts';
import { day, localTime, recurrenceId } from './occurrences.ts';

const mark = z.enum(attendanceMarks);
export type AttendanceMark = z.infer<typeof mark>;

/** Someone without a mark is not counted for that date. */
const entry = z.object({ userId: id, mark: mark.nullable() });
export type AttendanceEntry = z.infer<typeof entry>;

const counts = z.record(mark, z.int());
export type AttendanceCounts = z.infer<typeof counts>;

const seasonQuery = z.object({
  /** Only managers may leave it out, for the whole workspace. */
  userGroupId: idParam.optional(),
  typeId: idParam.optional(),
  firstDay: day,
  lastDay: day,
});
export type SeasonQuery = z.infer<typeof seasonQuery>;

const season = z.object({
  dates: z.array(
    z.object({ eventId: id, recurrenceId, title: z.string(), start: localTime, counts }),
  ),
  players: z.array(z.object({ userId: id, counts })),
});
export type Season = z.infer<typeof season>;

const forCoaches = { access: 'member', plan: 'schedule' } as const;

export const attendanceEndpoints = {
  'GET /api/schedule/events/:id/attendance': {
    ...forCoaches,
    summary: "As a coach, read a date's attendance. Until it is saved, the answers fill it in",
    params: idParams,
    query: z.object({ recurrenceId }),
    reply: z.object({ entries: z.array(entry), isSaved: z.boolean() }),
  },
  'PUT /api/schedule/events/:id/attendance': {
    ...forCoaches,
    summary: 'As a coach, mark some people. The others keep their marks',
    params: idParams,
    body: z.object({ recurrenceId, entries: z.array(entry).max(limits.squadSize) }),
    reply: nothing,
  },
  'GET /api/schedule/attendance': {
    ...forCoaches,
    summary: "As a coach, total a team's attendance by date and by player",
    query: seasonQuery,
    reply: season,
  },
  'GET /api/schedule/attendance/export': {
    ...forCoaches,
    summary: 'Download those totals as CSV, with a column for each date',
    query: seasonQuery,
  },
} as const satisfies Endpoints;
