import {
  addDays,
  addMinutes,
  CalendarError,
  defaultStart,
  editSeries,
  isDate,
  minutesBetween,
  type Series,
  toLocal,
} from '@rookery/calendar';
import {
  defaultReminderMinutes,
  type EventChanges,
  type EventDetail,
  type EventFields,
  type EventKind,
  type Scope,
  seriesFields,
} from '@rookery/protocol';

/** The form's fields, at the times of the occurrence that it was opened on. */
export interface Draft extends EventFields {
  /** Until the repeat is set by hand it only follows the date, which the server does as well. */
  isRepeatTouched: boolean;
  /** The repeat before the start moved. A date that is typed passes through others on its way. */
  repeatAsSet?: Series;
}

export interface DraftProps {
  draft: Draft;
  onChange: (changes: Partial<Draft>) => void;
}

const labels: Record<keyof EventFields, string> = {
  title: 'title',
  typeId: 'type',
  start: 'time',
  end: 'time',
  timeZone: 'time zone',
  rrule: 'repeat',
  location: 'place',
  description: 'description',
  userGroupIds: 'invitation',
  isPrivate: 'privacy',
  tracksAvailability: 'answers',
  capacity: 'limit',
  deadlineMinutes: 'deadline',
  reminderMinutes: 'reminder',
  meetMinutes: 'meeting time',
  opponent: 'opponent',
  homeOrAway: 'opponent',
  kit: 'kit',
};

/** `asked` is a time or a date that was clicked. One in the past gives way to the next half hour. */
export function newDraft(type: EventKind, timeZone: string, asked = ''): Draft {
  const soonest = defaultStart(new Date(), timeZone);
  const wanted = isDate(asked) ? asked + soonest.slice(10) : asked;
  const start = asked && wanted > soonest ? wanted : soonest;
  return {
    ...{ title: '', location: '', description: '', typeId: type.id },
    ...{
      start,
      end: addMinutes(start, type.minutes),
      timeZone,
      rrule: null,
      isRepeatTouched: false,
    },
    ...{ userGroupIds: [], isPrivate: false, tracksAvailability: true, capacity: null },
    ...{ deadlineMinutes: null, reminderMinutes: defaultReminderMinutes },
    ...{ meetMinutes: null, opponent: '', homeOrAway: null, kit: '' },
  };
}

export function draftOf({ event, occurrence }: EventDetail): Draft {
  const { title, location, description, typeId, capacity, start, end } = occurrence;
  const { meetMinutes, opponent, homeOrAway, kit } = occurrence;
  const { timeZone, rrule, userGroupIds, isPrivate } = event;
  const { tracksAvailability, deadlineMinutes, reminderMinutes } = event;
  return {
    ...{ title, location, description, typeId, capacity, start, end, timeZone, rrule },
    ...{ userGroupIds, isPrivate, tracksAvailability, deadlineMinutes, reminderMinutes },
    ...{ meetMinutes, opponent, homeOrAway, kit },
    isRepeatTouched: false,
  };
}

/** A copy is one date, at the same time on the next such weekday that is still to come. */
export function copyOf(detail: EventDetail): Draft {
  const draft = { ...draftOf(detail), rrule: null };
  const daysPast = minutesBetween(draft.start, toLocal(new Date(), draft.timeZone)) / 1440;
  const weeks = Math.max(1, Math.floor(daysPast / 7) + 1);
  return { ...draft, ...startingAt(draft, addDays(draft.start, 7 * weeks)) };
}

/** A new start takes the end along, and the repeat too where it can: Tuesdays become Wednesdays. */
export function startingAt(draft: Draft, start: string): Partial<Draft> {
  const length = minutesBetween(draft.start, draft.end);
  const end = isDate(start) ? addDays(start, length / 1440) : addMinutes(start, length);
  if (!draft.rrule || start.slice(0, 10) === draft.start.slice(0, 10)) return { start, end };
  const repeatAsSet = draft.repeatAsSet ?? draft;
  try {
    return { start, end, repeatAsSet, rrule: editSeries(repeatAsSet, { start, end }).series.rrule };
  } catch (error) {
    if (error instanceof CalendarError)
      return { start, end, repeatAsSet, rrule: repeatAsSet.rrule };
    throw error;
  }
}

function differences(before: Draft, after: Draft): [string, unknown][] {
  const old = new Map(Object.entries(before));
  return Object.entries(after).filter(
    ([field, value]) => field in labels && JSON.stringify(value) !== JSON.stringify(old.get(field)),
  );
}

/** Only what was changed is sent, so that a save undoes nothing of someone else's. */
export function changesOf(before: Draft, after: Draft): EventChanges {
  const { start, end } = after;
  const rrule = after.isRepeatTouched ? after.rrule : before.rrule;
  const isRetimed = start !== before.start || end !== before.end;
  return {
    ...Object.fromEntries(differences(before, { ...after, rrule })),
    ...(isRetimed && { start, end }),
  };
}

/** "time and place" */
export function describeChanges(before: Draft, after: Draft): string {
  const changed = new Set(differences(before, after).map(([field]) => field));
  const names = Object.entries(labels).flatMap(([field, label]) =>
    changed.has(field) ? label : [],
  );
  return new Intl.ListFormat('en').format(new Set(names));
}

export function scopesFor(changes: EventChanges): [Scope, ...Scope[]] {
  const isSeriesWide = seriesFields.some((field) => changes[field] !== undefined);
  return isSeriesWide ? ['following', 'all'] : ['this', 'following', 'all'];
}
