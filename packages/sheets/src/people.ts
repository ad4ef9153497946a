import {
  cellOf,
  checkLayout,
  type Import,
  type ImportOptions,
  oneLine,
  optional,
  overflowOf,
  quote,
} from './columns.ts';
import { type DateReader, dateReader } from './dates.ts';
import { type Field, hasPeople, peopleLayout, type Role, readRole } from './people-columns.ts';
import { readTable } from './table.ts';

/** What a row leaves blank is null. Rules of the product, such as lengths, are the caller's. */
export interface PersonRow {
  line: number;
  /** In lower case. */
  email: string;
  firstName: string;
  /** Empty for someone with one name. */
  lastName: string;
  /** In the clear: keep it out of previews and logs. */
  password: string | null;
  role: Role | null;
  /** Names. A cell may list several, separated by commas, semicolons or bars. */
  userGroups: string[];
  phone: string | null;
  /** `1984-03-19`. */
  birthDate: string | null;
  /** Why the row cannot be imported. The other fields then hold what could be read. */
  error: string | null;
}

const EMAIL = /^[^\s@,;:<>()"\\]+@(?:[\p{L}\p{N}-]+\.)*[\p{L}\p{N}-]+\.[\p{L}\p{N}-]{2,}$/u;
const PARTICLE = /^(van|von|der|den|de|del|della|di|da|dos|du|la|le|ten|ter|bin|al|el)$/i;
const SUFFIX = /^(jr|sr|ii|iii|iv)\.?$/i;

/**
 * Reads a list of people under a header, or without one as
 * `email,firstname,lastname,[dob,]password,role,usergroup` or `name,email,password,role`.
 */
export async function readPeople(
  bytes: Uint8Array,
  options: ImportOptions,
): Promise<Import<PersonRow>> {
  const table = await readTable(bytes, options, hasPeople);
  const layout = peopleLayout(table.rows);
  const warnings = checkLayout(table, layout, options);
  const dates = layout.body.map((row) => ({
    line: row.line,
    value: cellOf(layout, row, 'birthDate'),
  }));
  const readDate = dateReader(dates, new Date().getUTCFullYear(), options.dateOrder);
  const lines = new Map<string, number>();
  const rows = layout.body.map((row) => {
    const person = readPerson((field) => cellOf(layout, row, field), readDate);
    const earlier = lines.get(person.email);
    const repeat = earlier ? `The same email address is on line ${earlier}.` : null;
    const error = overflowOf(table, layout, row) ?? person.error ?? repeat;
    if (!error) lines.set(person.email, row.line);
    return { line: row.line, ...person, error };
  });
  return { rows, warnings };
}

function readPerson(cell: (field: Field) => string, readDate: DateReader): Omit<PersonRow, 'line'> {
  // Mail programs copy an address as `mailto:a@b.org` or `Ana <a@b.org>`.
  const email = cell('email')
    .replace(/^mailto:|^[^<@]*<|>$/gi, '')
    .toLowerCase();
  const parts = [cell('firstName'), cell('lastName')].map(oneLine);
  const [firstName = '', lastName = ''] = parts.some(Boolean)
    ? parts
    : splitName(oneLine(cell('name')));
  const [roleText, born] = [optional(cell('role')), optional(cell('birthDate'))];
  const role = readRole(roleText);
  const birthDate = readDate(born)?.date ?? null;
  const groups = optional(cell('userGroups'))
    .split(/[,;|\n]/)
    .map((name) => oneLine(name).trim());
  const problems = [
    !email && 'The email address is missing.',
    (email.length > 254 || !EMAIL.test(email)) &&
      `${quote(cell('email'))} is not an email address.`,
    !firstName && (lastName ? 'The first name is missing.' : 'The name is missing.'),
    roleText && !role && `${quote(roleText)} is not a role. Use member, manager or admin.`,
    born && !birthDate && `The birth date ${quote(born)} is not a date like 1984-03-19.`,
  ];
  return {
    email,
    firstName,
    lastName,
    password: optional(cell('password')) || null,
    role,
    userGroups: [...new Set(groups.filter(Boolean))],
    phone: optional(cell('phone')) || null,
    birthDate,
    error: problems.find(Boolean) || null,
  };
}

/** "Ana María Ruiz", "Jan van Dijk", "Seán O'Neill, Jr." or "Ruiz, Ana". */
function splitName(name: string): string[] {
  const [before = '', ...rest] = name.split(/ ?, ?/);
  const after = rest.join(', ');
  if (after && !SUFFIX.test(after)) return [after, before];
  const words = name.split(' ');
  const particle = words.findIndex((word, at) => at > 0 && PARTICLE.test(word));
  const last = words.length - (SUFFIX.test(words.at(-1) ?? '') ? 2 : 1);
  const cut = Math.max(particle > 0 ? particle : last, 1);
  return [words.slice(0, cut).join(' '), words.slice(cut).join(' ')];
}
