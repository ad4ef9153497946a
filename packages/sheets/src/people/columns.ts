import { columnsFor, has, holds, type Layout, layoutOf, takeFor, unclaimed } from '../columns.ts';
import { looksLikeEmail, looksLikeName, looksLikePhone, looksLikePlace } from '../contents.ts';
import { looksLikeDate } from '../dates.ts';
import { findHeader, type HeaderRules, type Meaning } from '../header.ts';
import type { Row } from '../rows.ts';
import { wordsOf } from '../text.ts';
import { namePartIn, type PersonField, SLOTS } from './headers.ts';
import { meaningsOf } from './owners.ts';
import { readRole } from './person.ts';

type People = Layout<PersonField>;

const WITH_BIRTH_DATE: PersonField[] = [
  'email',
  'firstName',
  'lastName',
  'birthDate',
  'password',
  'role',
  'userGroups',
];
const NAME_FIRST: PersonField[] = ['name', 'email', 'password', 'role'];
const GUARDIANS = SLOTS.map((slot) => `guardian${slot}.` as const);
const PREFIXES = ['' as const, ...GUARDIANS, ...SLOTS.map((slot) => `child${slot}.` as const)];
const EMAILS: PersonField[] = ['email', ...GUARDIANS.map((prefix) => `${prefix}email` as const)];
const NAMES = PREFIXES.flatMap((prefix) => [`${prefix}name`, `${prefix}firstName`] as const);

const RULES: HeaderRules = {
  score: (headers) => new Set(meaningsOf(headers).flatMap((each) => each?.field ?? [])).size,
  isData: looksLikeEmail,
};

export function peopleLayout(rows: Row[], chosen?: Record<string, PersonField | null>): People {
  const headed = findHeader(rows, RULES);
  const { headers, body } = headed;
  const meanings = headers ? meaningsOf(headers, body[0]?.cells) : fixedOrder(body);
  const layout = layoutOf(headed, meanings, chosen);
  checkContents(layout);
  guessFromContents(layout);
  giveGuardianTheAddress(layout);
  pairNames(layout);
  return layout;
}

/** The needed column that a layout lacks. */
export function lackOf(layout: People): string | undefined {
  if (!has(layout, ...EMAILS)) return 'email addresses';
  const namesInAddresses = columnsFor(layout, 'email').some((column) =>
    holds(column, (cell) => /\S ?</.test(cell)),
  );
  return has(layout, 'surnameFirst', ...NAMES) || namesInAddresses ? undefined : 'names';
}

/** The fields of rows without a header, if those are in one of RosterChirp's orders. */
function fixedOrder(body: Row[]): Meaning<PersonField>[] {
  const count = (column: number, test: (cell: string) => unknown): number =>
    body.slice(0, 1000).filter(({ cells }) => test(cells[column] ?? '')).length;
  const [first = 0, second = 0] = [0, 1].map((at) => count(at, looksLikeEmail));
  if (
    first + second === 0 ||
    (first > second && count(2, Boolean) === 0 && count(3, Boolean) === 0)
  )
    return [];
  // With a birth date, the role is the sixth cell and not the fifth.
  const lean =
    count(5, readRole) + count(3, looksLikeDate) + count(6, Boolean) - count(4, readRole);
  const emailFirst = WITH_BIRTH_DATE.filter((field) => lean > 0 || field !== 'birthDate');
  return (second > first ? NAME_FIRST : emailFirst).map((field) => ({ field, rank: 0 }));
}

/** Corrects a field that the column's values speak against, as when "Parent" heads addresses. */
function checkContents({ columns, headers }: People): void {
  for (const column of columns.filter(({ decidedBy }) => decidedBy !== 'caller')) {
    const guardian = GUARDIANS.find((prefix) => column.field === `${prefix}name`);
    const isName = guardian !== undefined || column.field === 'name';
    if (isName && holds(column, looksLikeEmail) && (guardian || headers)) {
      column.field = `${guardian ?? ''}email`;
    } else if (
      (isName || (column.field === 'password' && !headers)) &&
      holds(column, looksLikePhone)
    ) {
      column.field = `${guardian ?? ''}phone`;
    } else if (
      column.field?.endsWith('.name') &&
      holds(column, (cell) => !/\p{L}/u.test(cell) || /^(yes|no|x)$/i.test(cell))
    ) {
      column.field = null;
    }
  }
}

/** A password or a birth date is never guessed: too many other columns look like one. */
function guessFromContents(layout: People): void {
  for (const prefix of GUARDIANS) {
    if (!has(layout, `${prefix}name`, `${prefix}firstName`) || has(layout, `${prefix}email`))
      continue;
    takeFor(unclaimed(layout, looksLikeEmail)[0], `${prefix}email`);
  }
  if (!has(layout, ...EMAILS)) takeFor(unclaimed(layout, looksLikeEmail)[0], 'email');
  if (!has(layout, 'surnameFirst', ...NAMES)) {
    for (const column of unclaimed(layout, looksLikeName)) {
      const part = namePartIn(column.name);
      if (part && !has(layout, part)) takeFor(column, part);
    }
  }
  if (!has(layout, 'surnameFirst', ...NAMES)) {
    const [first, second] = unclaimed(
      layout,
      (cell) => looksLikeName(cell) && !readRole(cell),
    ).filter((column) => !holds(column, looksLikePlace));
    const isWhole = first && holds(first, (cell) => cell.includes(' '));
    takeFor(first, isWhole ? 'name' : 'firstName');
    if (first && !isWhole && !has(layout, 'lastName')) takeFor(second, 'lastName');
  }
  // An unknown header over phone numbers may mean someone else's, such as a doctor's.
  if (!layout.headers && !has(layout, 'phone'))
    takeFor(unclaimed(layout, looksLikePhone)[0], 'phone');
}

/** In "Player, Email, Parent", the addresses are the parents' if they repeat or hold their names. */
function giveGuardianTheAddress(layout: People): void {
  const [addresses] = columnsFor(layout, 'email');
  const [names] = columnsFor(layout, 'guardian1.firstName', 'guardian1.name');
  if (!addresses || !names || addresses.decidedBy === 'caller' || has(layout, 'guardian1.email'))
    return;
  if (names.values.length < addresses.values.length) return;
  const firstNames = names.values.flatMap((name) => wordsOf(name).slice(0, 1));
  const isTheirs = (cell: string): boolean =>
    wordsOf(cell).some((word) => firstNames.includes(word));
  const repeat = new Set(addresses.values).size < addresses.values.length;
  if (repeat || holds(addresses, isTheirs)) takeFor(addresses, 'guardian1.email');
}

/** Beside a column of first names, "Name" means the last name, and the other way round. */
function pairNames(layout: People): void {
  for (const prefix of PREFIXES) {
    const [name] = columnsFor(layout, `${prefix}name`);
    const [first, last] = [`${prefix}firstName`, `${prefix}lastName`] as const;
    const [part] = columnsFor(layout, first, last);
    if (!name || !part || name.decidedBy === 'caller' || (has(layout, first) && has(layout, last)))
      continue;
    const isWhole = name.values[0]?.split(/[ ,]+/).includes(part.values[0] ?? '');
    if (!isWhole) name.field = part.field === first ? last : first;
  }
}
