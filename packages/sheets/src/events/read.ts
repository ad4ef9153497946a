import {
  cellReader,
  checkLayout,
  columnsFor,
  has,
  type ImportOptions,
  type Layout,
  MissingColumnError,
  overflowOf,
  reportOf,
  type SheetImport,
} from '../columns.ts';
import { dateReader, splitDates, withYear } from '../dates.ts';
import type { Row } from '../rows.ts';
import { readTable } from '../table.ts';
import { applicable, isYes, oneLine, optional, quote } from '../text.ts';
import { eventsLayout, isDateHeading, lackOf } from './columns.ts';
import type { EventField } from './headers.ts';
import { type Match, readMatch, teamsOf } from './matches.ts';
import { type Cell, readWhen, type When } from './when.ts';
import { isCancelledStatus, saysCancelled } from './words.ts';

export interface EventOptions extends ImportOptions<EventField> {
  /** One of the names in the Home and Away columns. Other teams' matches are then left out. */
  ourTeam?: string;
}

/** Times are local, in whichever zone the caller chooses. What a row leaves blank is null. */
export interface EventRow extends When, Pick<Match, 'opponent' | 'homeOrAway'> {
  line: number;
  title: string;
  location: string | null;
  /** The name of the event's type. */
  type: string | null;
  description: string | null;
  /** The row names two teams, or an opponent. */
  isMatch: boolean;
  cancelled: boolean;
}

export interface EventImport extends SheetImport<EventRow, EventField> {
  /** The names in the Home and Away columns, from which to choose `ourTeam`. */
  teams: string[];
  /** The caller's choice, or else the only team that plays in every match. */
  ourTeam: string | null;
}

interface Entry {
  row: Row;
  cell: Cell;
  cells: (field: EventField) => string[];
  /** What was assumed of its date. */
  assumed: string[];
}

const EXAMPLE = 'Event Title,start_date,start_time,event_location,event_type,default_duration';

/** Reads a list of events, each with a length, an end or neither. One with no time is all day. */
export async function readEvents(bytes: Uint8Array, options: EventOptions): Promise<EventImport> {
  const table = await readTable(bytes, options, (rows) => {
    const layout = eventsLayout(rows, options.columns);
    return layout.headers !== null && !lackOf(layout);
  });
  const layout = eventsLayout(table.rows, options.columns);
  const columns = reportOf(layout);
  const lack = lackOf(layout);
  if (lack) throw new MissingColumnError(lack, EXAMPLE, columns);
  const warnings = checkLayout(table, layout, options);
  const { entries, headings } = entriesOf(layout);
  const dates = entries.flatMap(({ row: { line }, cell }) =>
    (['date', 'start', 'endDate', 'end'] as const)
      .flatMap((field) => applicable(splitDates(cell(field))))
      .map((value) => ({ line, value })),
  );
  const readDate = dateReader(dates, 2099, options.dateOrder);
  const { teams, inEveryMatch } = teamsOf(entries.map(({ cell }) => cell));
  const ourTeam = teams.length > 0 ? (options.ourTeam ?? inEveryMatch) : null;
  const rows = entries.map((entry) => {
    const event = readEvent(entry, readWhen(entry.cell, readDate), readMatch(entry.cell, ourTeam));
    return { ...event, error: overflowOf(table, layout, entry.row) ?? event.error };
  });
  const more = applicable([
    headings.length > 0 &&
      `Lines with only a heading are left out: ${headings.slice(0, 20).join(', ')}.`,
    teams.length > 0 &&
      !ourTeam &&
      'Choose which team is yours, so that each match has its opponent.',
  ]);
  return { rows, columns, teams, ourTeam, warnings: [...warnings, ...more] };
}

/** Fixture lists give a date once for the matches below it, and have headings such as "Round 2". */
function entriesOf(layout: Layout<EventField>): { entries: Entry[]; headings: number[] } {
  const cellsOf = cellReader(layout);
  const dateOf = (row: Row): string => cellsOf(row, 'date')[0] ?? '';
  const leadsWithDate = columnsFor(layout, 'date')[0]?.at === 0;
  const isHeadingOf = (next: Row): boolean =>
    !has(layout, 'title') || (!dateOf(next) && next.cells.filter(Boolean).length > 1);
  const [entries, headings]: [Entry[], number[]] = [[], []];
  let [above, isUnderHeading] = ['', false];
  for (const [at, row] of layout.body.entries()) {
    const cells = (field: EventField): string[] => cellsOf(row, field).filter(optional);
    const [only = '', ...others] = row.cells.filter(Boolean);
    const next = layout.body[at + 1];
    if (isDateHeading(row) && next && isHeadingOf(next)) {
      [above, isUnderHeading] = [only, true];
      continue;
    }
    if (others.length === 0 && cells('title').length === 0 && !isDateHeading(row)) {
      headings.push(row.line);
      continue;
    }
    const hasTime = cells('time').length + cells('start').length > 0;
    const borrows = !dateOf(row) && (isUnderHeading || (leadsWithDate && hasTime));
    if (dateOf(row)) [above, isUnderHeading] = [dateOf(row), false];
    const written = borrows ? above : optional(dateOf(row));
    const date = withYear(written) ?? written;
    const assumed = applicable([
      borrows && !isUnderHeading && 'It has no date, and takes the one above it.',
      date !== written && `${quote(written)} has no year, and is read as ${date}.`,
    ]);
    const cell: Cell = (field) => (field === 'date' ? date : (cells(field)[0] ?? ''));
    entries.push({ row, cell, cells, assumed });
  }
  return { entries, headings };
}

function readEvent({ row, cell, cells, assumed }: Entry, when: When, match: Match): EventRow {
  const type = oneLine(cell('type'));
  const title = oneLine(cell('title')) || match.title || type;
  const places = new Set([...cells('location'), ...cells('address')].map(oneLine));
  const remarks = [cell('title'), cell('time'), cell('start'), cell('description')];
  return {
    ...when,
    line: row.line,
    title,
    location: [...places].join(', ') || null,
    type: type || null,
    description: cell('description') || null,
    isMatch: match.opponent !== null || Boolean(cell('homeTeam') && cell('awayTeam')),
    opponent: match.opponent,
    homeOrAway: match.homeOrAway,
    cancelled:
      isYes(cell('cancelled')) ||
      [...cells('status'), cell('cancelled')].some(isCancelledStatus) ||
      remarks.some(saysCancelled),
    warnings: when.error ? [] : [...assumed, ...when.warnings],
    error: title ? (match.error ?? when.error) : 'The title is missing.',
  };
}
