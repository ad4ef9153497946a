import {
  cellOf,
  checkLayout,
  findHeader,
  type Import,
  type ImportOptions,
  type Layout,
  missingColumn,
  oneLine,
  optional,
  overflowOf,
  type Spellings,
} from './columns.ts';
import { dateReader } from './dates.ts';
import { readWhen, type WhenField } from './event-times.ts';
import type { Row } from './rows.ts';
import { readTable } from './table.ts';

/** Times are local, in whichever zone the caller chooses. What a row leaves blank is null. */
export interface EventRow {
  line: number;
  title: string;
  /** `2027-05-08T14:30`, or a date for an all-day event. Null only in a row with an error. */
  start: string | null;
  /** Exclusive, in the form of `start`. Null if the row has no end: use its type's length. */
  end: string | null;
  location: string | null;
  /** The name of the event's type. */
  type: string | null;
  description: string | null;
  /** Why the row cannot be imported. The other fields then hold what could be read. */
  error: string | null;
}

type Field = WhenField | 'title' | 'location' | 'type' | 'description';

const SPELLINGS: Spellings<Field> = [
  ['title', 'eventtitle title eventname subject summary event name titel betreff titre titulo'],
  ['date', 'startdate eventdate date startdatetime datetime datum startdatum fecha'],
  ['time', 'starttime eventtime time kickoff uhrzeit zeit startzeit heure hora'],
  ['start', 'start starts startat startsat begin begins from beginn von debut'],
  ['endDate', 'enddate enddatetime enddatum'],
  ['endTime', 'endtime finishtime endzeit'],
  ['end', 'end ends endat endsat finish until to ende bis fin'],
  ['hours', 'defaultduration duration durationhours durationhrs length hours dauer duree duracion'],
  [
    'minutes',
    'durationminutes durationmins durationmin lengthminutes minutes dauerminuten dauermin',
  ],
  ['allDay', 'allday alldayevent ganztagig'],
  ['location', 'eventlocation location place venue where address ort lieu lugar'],
  ['type', 'eventtype type category kind typ art kategorie tipo'],
  ['description', 'description eventdescription notes note details comments beschreibung'],
];
const EXAMPLE = 'Event Title,start_date,start_time,event_location,event_type,default_duration';

/** Reads a list of events, each with a length, an end or neither. One with no time is all day. */
export async function readEvents(
  bytes: Uint8Array,
  options: ImportOptions,
): Promise<Import<EventRow>> {
  const table = await readTable(bytes, options, (rows) => findHeader(rows, SPELLINGS) !== null);
  const layout = eventsLayout(table.rows);
  const warnings = checkLayout(table, layout, options);
  const dates = layout.body.flatMap((row) =>
    (['date', 'start', 'endDate', 'end'] as const)
      .map((field) => ({ line: row.line, value: cellOf(layout, row, field) }))
      .filter(({ value }) => value),
  );
  const readDate = dateReader(dates, 2099, options.dateOrder);
  const rows = layout.body.map((row) => {
    const cell = (field: Field): string => optional(cellOf(layout, row, field));
    const title = oneLine(cell('title'));
    const { start, end, error } = readWhen(cell, readDate);
    return {
      line: row.line,
      title,
      start,
      end,
      location: oneLine(cell('location')) || null,
      type: oneLine(cell('type')) || null,
      description: cell('description') || null,
      error: overflowOf(table, layout, row) ?? (title ? error : 'The title is missing.'),
    };
  });
  return { rows, warnings };
}

function eventsLayout(rows: Row[]): Layout<Field> {
  const layout = findHeader(rows, SPELLINGS);
  if (!layout) throw missingColumn('titles and dates', EXAMPLE);
  if (!layout.columns.has('title')) throw missingColumn('titles', EXAMPLE);
  if (!layout.columns.has('date') && !layout.columns.has('start'))
    throw missingColumn('dates', EXAMPLE);
  return layout;
}
