// The people of one line: its own person, their guardians, and any children.
import type { DateReader } from '../dates.ts';
import { oneLine, optional, quote } from '../text.ts';
import { SLOTS } from './headers.ts';
import { splitNames } from './names.ts';
import { type Cells, emailsIn, isEmail, type PersonRow, readPerson } from './person.ts';

export interface Family {
  /** The line's own person and its children. */
  members: PersonRow[];
  guardians: PersonRow[];
}

/** What a guardian is called where the file gives only their address. */
export const UNNAMED = 'Parent';

const MOST_IN_A_CELL = 4;
/** Someone is in a line if it has any of these for them. */
const TELLING = ['name', 'firstName', 'lastName', 'email'] as const;

export function fullName({ firstName, lastName }: PersonRow): string {
  return `${firstName} ${lastName}`.trim();
}

export function readFamily(
  line: number,
  cells: (field: string) => string[],
  readDate: DateReader,
): Family {
  const read = (own: Cells): PersonRow => readPerson(line, own, readDate);
  const of =
    (prefix: string): Cells =>
    (part) =>
      cells(`${prefix}.${part}`).filter(optional);
  const isThere = (person: PersonRow): boolean => Boolean(fullName(person) || person.email);
  const own = read(cells);
  const filled = (kind: string): Cells[] =>
    SLOTS.map((slot) => of(`${kind}${slot}`)).filter((part) =>
      TELLING.some((each) => part(each).length > 0),
    );
  const children = filled('child').map(read).filter(isThere);
  const named = filled('guardian')
    .flatMap((each) => guardiansIn(each, read))
    .filter(isThere);
  const guardians = named.filter(({ email }) => isEmail(email));
  const emails = [...new Set(guardians.map(({ email }) => email))];
  const warnings = named.filter((each) => !guardians.includes(each)).map(whyLeftOut);
  for (const guardian of guardians.filter(({ firstName }) => !firstName)) {
    guardian.firstName = UNNAMED;
    guardian.lastName ||= (children[0] ?? own).lastName;
    guardian.error = null;
    guardian.warnings.push('The file gives no name for this guardian. They can change it later.');
  }

  if (children.length > 0) {
    const guardianEmails = [
      ...new Set([...(own.email && !own.error ? [own.email] : []), ...emails]),
    ];
    for (const child of children) {
      child.lastName ||= own.lastName || (guardians[0]?.lastName ?? '');
      if (child.userGroups.length === 0) child.userGroups = own.userGroups;
      Object.assign(child, { guardianEmails, warnings: [...child.warnings, ...warnings] });
    }
    const members = [...(isThere(own) ? [{ ...own, userGroups: [] }] : []), ...children];
    return {
      members: members.map((each) =>
        checked(each, each.guardianEmails.length === 0 && children.includes(each)),
      ),
      guardians,
    };
  }
  // A line may name only adults, as in a list of parents, or an adult who is their own contact.
  const isOwnContact = guardians.some(
    (each) => fullName(each) === fullName(own) && [each.email, ''].includes(own.email),
  );
  if (guardians.length > 0 && (!isThere(own) || (isOwnContact && guardians.length === 1))) {
    const { userGroups, role, password } = own;
    const birthDate = isOwnContact ? own.birthDate : null;
    return {
      members: guardians.map((each) => ({ ...each, userGroups, role, password, birthDate })),
      guardians: [],
    };
  }
  // Rosters often repeat a parent's address as the child's.
  const email = emails.includes(own.email) ? '' : own.email;
  const person = {
    ...own,
    email,
    guardianEmails: emails,
    warnings: [...own.warnings, ...warnings],
  };
  return { members: [checked(person, named.length > 0)], guardians };
}

function checked(person: PersonRow, isChild: boolean): PersonRow {
  if (person.email || person.guardianEmails.length > 0) return person;
  const error = isChild
    ? 'A child needs a guardian with an email address.'
    : 'The email address is missing.';
  return { ...person, error };
}

function whyLeftOut(guardian: PersonRow): string {
  return guardian.email
    ? `A guardian is left out, because ${quote(guardian.email)} is not an email address.`
    : `The guardian ${quote(fullName(guardian))} has no email address, and is left out.`;
}

/** One set of columns may hold both parents, with an address for each. */
function guardiansIn(cells: Cells, read: (cells: Cells) => PersonRow): PersonRow[] {
  const emails = emailsIn(cells('email').slice(0, 1));
  const names = splitNames(oneLine(cells('name')[0] ?? '').slice(0, 400));
  const isOnePerson = emails.length > 1 && names.length === 1 && read(cells).firstName;
  if (emails.length < 2 || emails.length > MOST_IN_A_CELL || isOnePerson) return [read(cells)];
  return emails.map((email, at) => {
    const [firstName = '', lastName = ''] = names[at] ?? [];
    const phone = at === 0 ? (cells('phone')[0] ?? '') : '';
    const own = new Map(Object.entries({ email, firstName, lastName, phone }));
    return read((part) => [own.get(part) ?? '']);
  });
}
