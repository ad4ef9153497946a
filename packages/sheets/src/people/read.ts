import {
  cellReader,
  checkLayout,
  columnsFor,
  type ImportOptions,
  MissingColumnError,
  overflowOf,
  reportOf,
  type SheetImport,
} from '../columns.ts';
import { dateReader } from '../dates.ts';
import { tooManyRows } from '../rows.ts';
import { readTable } from '../table.ts';
import { lackOf, peopleLayout } from './columns.ts';
import { type Family, readFamily } from './family.ts';
import { type PersonField, SLOTS } from './headers.ts';
import type { PersonRow } from './person.ts';
import { eachOnce } from './repeats.ts';

const EXAMPLE = 'email,firstname,lastname';

/**
 * Reads a list of people, with a row for each child and one for each guardian. Without a header it
 * may be `email,firstname,lastname,[dob,]password,role,usergroup` or `name,email,password,role`.
 */
export async function readPeople(
  bytes: Uint8Array,
  options: ImportOptions<PersonField>,
): Promise<SheetImport<PersonRow, PersonField>> {
  const table = await readTable(
    bytes,
    options,
    (rows) => !lackOf(peopleLayout(rows, options.columns)),
  );
  const layout = peopleLayout(table.rows, options.columns);
  const columns = reportOf(layout);
  const lack = lackOf(layout);
  if (lack) throw new MissingColumnError(lack, EXAMPLE, columns);
  const warnings = checkLayout(table, layout, options);
  const born = columnsFor(layout, 'birthDate', ...SLOTS.map((n) => `child${n}.birthDate` as const));
  const dates = layout.body.flatMap(({ line, cells }) =>
    born.map(({ at }) => ({ line, value: cells[at] ?? '' })),
  );
  const readDate = dateReader(dates, new Date().getUTCFullYear(), options.dateOrder);
  const cellsOf = cellReader<string>(layout);
  const families = layout.body.map((row): Family => {
    const family = readFamily(row.line, (field) => cellsOf(row, field), readDate);
    const error = overflowOf(table, layout, row);
    return error
      ? { members: family.members.map((each) => ({ ...each, error })), guardians: [] }
      : family;
  });
  const rows = eachOnce(families);
  if (rows.length > options.maxRows) throw tooManyRows(options);
  return { rows, columns, warnings };
}
