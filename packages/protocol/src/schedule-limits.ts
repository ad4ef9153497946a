import type { Rate } from './limits.ts';

export const scheduleLimits = {
  titleCharacters: 200,
  locationCharacters: 300,
  descriptionCharacters: 10_000,
  noteCharacters: 200,
  ruleCharacters: 500,
  userGroupsPerEvent: 100,
  eventTypes: 100,
  capacity: 100_000,
  /** Dates of one series that are moved, cancelled, deleted or otherwise their own. */
  changedDates: 1_000,
  occurrencesPerQuery: 25_000,
  answersPerRequest: 500,
  /** How far before the start a deadline or a reminder can be. */
  leadMinutes: 60 * 24 * 60,
  /** Between two nudges about one occurrence. */
  nudgeMinutes: 60,
  /** How far ahead a repeating event asks for answers on the pending screen. */
  pendingDays: 28,
  /** How long a finished event stays in a feed. */
  feedDays: 365,
} as const;

export const defaultReminderMinutes = 120;

export const scheduleRates = {
  feedsPerUser: { points: 60, seconds: 60, counts: 'fetches of one calendar feed' },
  importsPerUser: { points: 300, seconds: 60, counts: 'event imports from one person' },
} as const satisfies Record<string, Rate>;

/** What holds for a whole series, and cannot be changed for one date. */
export const seriesFields = [
  'rrule',
  'userGroupIds',
  'isPrivate',
  'tracksAvailability',
  'deadlineMinutes',
  'reminderMinutes',
] as const;
