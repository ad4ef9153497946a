import {
  type Candidate,
  columnsFor,
  has,
  holds,
  type Layout,
  layoutOf,
  takeFor,
  unclaimed,
} from '../columns.ts';
import { looksLikePlace, looksLikeText, looksLikeTime } from '../contents.ts';
import { isWeekday, looksLikeDate, splitDates, withYear } from '../dates.ts';
import { findHeader, type HeaderRules } from '../header.ts';
import type { Row } from '../rows.ts';
import { fold, isNo, isYes } from '../text.ts';
import { readLength, readTime } from '../times.ts';
import { type EventField, readEventHeader } from './headers.ts';
import { isCancelledStatus, isUndecided, readSide } from './words.ts';

type Events = Layout<EventField>;

const isDate = (cell: string): boolean => looksLikeDate(withYear(cell) ?? splitDates(cell)[0]);
const isTime = (cell: string): boolean => looksLikeTime(cell) || isUndecided(cell);
const isSide = (cell: string): boolean => readSide(cell) !== null;
const isNumber = (cell: string): boolean => /^#?\d+$/.test(cell);

const FOUR_DIGIT_TIME = /^(0[7-9]|1\d|2[01])(00|15|30|45)$/;

const RULES: HeaderRules = {
  score: (headers) => new Set(headers.flatMap((each) => readEventHeader(each)?.field ?? [])).size,
  isData: isDate,
};

export function eventsLayout(rows: Row[], chosen?: Record<string, EventField | null>): Events {
  const headed = findHeader(rows, RULES);
  const layout = layoutOf(headed, headed.headers?.map(readEventHeader) ?? [], chosen);
  for (const column of layout.columns) {
    if (column.decidedBy === 'header') column.field = fittingField(column, layout);
  }
  freeShadowed(layout);
  guessTimes(layout);
  guessTexts(layout);
  return layout;
}

/** The needed column that a layout lacks. */
export function lackOf(layout: Events): string | undefined {
  const hasTitles = namesEvents(layout) || has(layout, 'type');
  if (has(layout, 'date', 'start') || layout.body.some(isDateHeading)) {
    return hasTitles ? undefined : 'titles';
  }
  return hasTitles ? 'dates' : 'titles and dates';
}

/** A row with nothing but a date, which may hold for the rows below it. */
export function isDateHeading({ cells }: Row): boolean {
  const [only = '', ...others] = cells.filter(Boolean);
  return others.length === 0 && isDate(only);
}

function namesEvents(layout: Events): boolean {
  return has(layout, 'title', 'opponent') || (has(layout, 'homeTeam') && has(layout, 'awayTeam'));
}

/** Many headers have two meanings, between which the column's values decide. */
function fittingField(column: Candidate<EventField>, layout: Events): EventField | null {
  const { field, name } = column;
  const isFlag = (cell: string): boolean => isYes(cell) || isNo(cell);
  switch (field) {
    case 'title':
      if (holds(column, isDate)) return 'date';
      return holds(column, isNumber) && has(layout, 'opponent', 'homeTeam') ? null : field;
    case 'date':
      // "Day" heads weekdays or the numbers of rounds as often as dates.
      return holds(column, (cell) => isWeekday(cell) || /^\d\d?$/.test(cell)) ? null : field;
    case 'time':
      return holds(column, isDate) && !has(layout, 'date') ? 'start' : field;
    case 'start':
    case 'end': {
      // Outlook in French heads both the date and the time "Début".
      const isPair = layout.columns.some((other) => other !== column && other.field === field);
      if (!isPair || !holds(column, looksLikeTime)) return field;
      return field === 'start' ? 'time' : 'endTime';
    }
    case 'homeTeam':
      if (holds(column, isSide) || (holds(column, isFlag) && !has(layout, 'awayTeam')))
        return 'homeOrAway';
      return holds(column, isNumber) ? null : field;
    case 'awayTeam':
      return holds(column, isNumber) || holds(column, isFlag) ? null : field;
    case 'opponent':
      return holds(column, (cell) => /^(v|vs\.?|@)$/i.test(cell)) ? null : field;
    case 'location':
      // "Local" is the place in Portuguese, and the home team in Spanish.
      if (fold(name) === 'local' && has(layout, 'awayTeam') && !has(layout, 'homeTeam'))
        return 'homeTeam';
      return has(layout, 'opponent') &&
        column.values.length > 0 &&
        column.values.every((cell) => /^[HA]$|^\p{L}{3}/u.test(cell) && isSide(cell))
        ? 'homeOrAway'
        : field;
    case 'meetTime':
      return holds(column, (cell) => !readTime(cell) && !readLength(cell, 'minutes'))
        ? null
        : field;
    default:
      return field;
  }
}

/** A second column of times would never be read, so it counts as left out and is warned of. */
function freeShadowed(layout: Events): void {
  for (const fields of [['time', 'start'], ['endTime', 'end'], ['meetTime']] as const) {
    const [first, ...others] = columnsFor<EventField>(layout, ...fields)
      .filter((column) => holds(column, looksLikeTime))
      .sort((a, b) => Number(a.field !== fields[0]) - Number(b.field !== fields[0]));
    for (const column of others.filter(({ decidedBy }) => decidedBy === 'header')) {
      if (first && first.values.length >= column.values.length) column.field = null;
    }
  }
}

function guessTimes(layout: Events): void {
  if (
    !columnsFor(layout, 'date', 'start').some(
      (column) => column.field === 'date' || !holds(column, isTime),
    )
  ) {
    takeFor(unclaimed(layout, isDate)[0], 'date');
  }
  const times = unclaimed(layout, isTime).filter(({ values }) => values.some(looksLikeTime));
  const [known] = columnsFor(layout, 'time', 'start', 'date').filter(
    (column) =>
      column.field === 'time' ||
      column.values.some((cell) => /\d:\d\d|\d ?[ap]m/i.test(cell)) ||
      holds(column, (cell) => !!readTime(cell)),
  );
  const start =
    known ?? times.shift() ?? unclaimed(layout, (cell) => FOUR_DIGIT_TIME.test(cell))[0];
  if (!known) takeFor(start, 'time');
  const next = times.find(({ at }) => start && at === start.at + 1);
  const [from, to] = [start, next].map((column) => readTime(column?.values[0] ?? ''));
  if (from && to && to > from && !has(layout, 'end', 'endTime', 'duration', 'hours', 'minutes')) {
    takeFor(next, 'endTime');
  }
}

function guessTexts(layout: Events): void {
  const isWords = (cell: string): boolean =>
    looksLikeText(cell) && !isWeekday(cell) && !isDate(cell);
  if (has(layout, 'opponent') && !has(layout, 'homeOrAway')) {
    takeFor(unclaimed(layout, (cell) => /^(h|a|home|away)$/i.test(cell))[0], 'homeOrAway');
  }
  if (!has(layout, 'status', 'cancelled')) {
    const notes = unclaimed(layout, () => true);
    takeFor(
      notes.find(({ values }) =>
        values.some((cell) => isCancelledStatus(cell) && cell.length < 16),
      ),
      'status',
    );
  }
  // Some lists put a column of "v" between the two teams, and give none of the three a header.
  const between = layout.columns.find(
    (column) => !column.field && holds(column, (cell) => /^vs?\.?$/i.test(cell)),
  );
  if (between && !namesEvents(layout)) {
    const free = unclaimed(layout, isWords);
    takeFor(
      free.find(({ at }) => at === between.at - 1),
      'homeTeam',
    );
    takeFor(
      free.find(({ at }) => at === between.at + 1),
      'awayTeam',
    );
  }
  if (!namesEvents(layout) && !has(layout, 'type')) {
    const texts = unclaimed(layout, isWords);
    takeFor(texts.find((column) => !holds(column, looksLikePlace)) ?? texts[0], 'title');
  }
  if (!has(layout, 'location', 'address'))
    takeFor(unclaimed(layout, looksLikePlace)[0], 'location');
}
