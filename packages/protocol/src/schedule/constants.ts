import type { Standing } from './occurrences.ts';

// The web app imports these, so they stand apart from the schemas, which would bring zod with them.

/** The parts of a list of answers, in order. */
export const standingHeadings: [Standing | null, string][] = [
  ['going', 'Going'],
  ['waiting', 'Waiting List'],
  ['maybe', 'Maybe'],
  ['notGoing', 'Not Going'],
  [null, 'No Response'],
];

export const attendanceMarks = ['present', 'late', 'excused', 'absent'] as const;

export const defaultReminderMinutes = 120;

/** These fields hold for a whole series, and cannot be changed for one date. */
export const seriesFields = [
  'rrule',
  'userGroupIds',
  'isPrivate',
  'tracksAvailability',
  'deadlineMinutes',
  'reminderMinutes',
] as const;
