import type { DateReader } from '../dates.ts';
import { applicable, oneLine, oneOf, optional, quote } from '../text.ts';
import type { Part } from './headers.ts';
import { type Name, splitName } from './names.ts';

type Role = 'member' | 'manager' | 'admin';

/** What a row leaves blank is null. Rules of the product, such as lengths, are the caller's. */
export interface PersonRow {
  /** Several people can come from one line. */
  line: number;
  /** In lower case. Empty for a child. */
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
  /** The addresses of the person's guardians, each of whom has a row too. */
  guardianEmails: string[];
  /** What was assumed or left out of a row that can be imported all the same. */
  warnings: string[];
  /** Why the row cannot be imported. The other fields then hold what could be read. */
  error: string | null;
}

/** The filled cells that one person has for a part, the surest first. */
export type Cells = (part: Part) => string[];

const EMAIL = /^[^\s@,;:<>()"\\]+@(?:[\p{L}\p{N}-]+\.)*[\p{L}\p{N}-]+\.[\p{L}\p{N}-]{2,}$/u;
const ROLES: [Role, (text: string) => boolean][] = [
  ['member', oneOf('member, user, Mitglied, membre, miembro, lid, membro, medlem, jäsen, عضو')],
  ['manager', oneOf('manager')],
  ['admin', oneOf('admin, administrator')],
];

export function readRole(text: string): Role | null {
  return ROLES.find(([, isRole]) => isRole(text))?.[0] ?? null;
}

export function isEmail(text: string): boolean {
  return text.length <= 254 && EMAIL.test(text);
}

/** The addresses in some cells. What is not an address comes back whole, for a message to show. */
export function emailsIn(cells: string[]): string[] {
  const emails = cells.map(optional).flatMap((cell) => {
    // Mail programs copy an address as `mailto:a@b.org` or `Ana <a@b.org>`.
    const words = cell
      .toLowerCase()
      .replaceAll('mailto:', '')
      .split(/[\s,;<>|]+/);
    const found = words.filter((word) => word.includes('@'));
    const isClear =
      cell.includes('<') || words.every((word) => isEmail(word) || /^\W*$/.test(word));
    return isClear && found.length > 0 ? found : cell.toLowerCase() || [];
  });
  return [...new Set(emails)];
}

function nameOf(cells: Cells): Name {
  const cell = (part: Part): string => oneLine(cells(part)[0] ?? '');
  const first = cell('firstName');
  const surnames = [cell('lastNamePrefix'), cell('lastName'), cell('secondLastName')];
  const last = surnames.filter(optional).join(' ');
  const [, beside = ''] = /^"?([^<@"]*)"?\s?</.exec(cell('email')) ?? [];
  const whole = cell('name') || cell('surnameFirst') || beside.trim();
  if ((first && last) || !whole) return [first, last];
  return splitName(whole, whole === cell('surnameFirst'));
}

/** One person as their cells give them. Whether they need an address is for the caller to say. */
export function readPerson(line: number, cells: Cells, readDate: DateReader): PersonRow {
  const cell = (part: Part): string => optional(cells(part)[0] ?? '');
  const [email = '', ...otherEmails] = emailsIn(cells('email'));
  const [firstName, lastName] = nameOf(cells);
  const [roleText, born] = [cell('role'), cell('birthDate')];
  const role = readRole(roleText);
  const date = readDate(born)?.date;
  // Address books write a year such as 1601 where they know none.
  const birthDate = date && date >= '1900' ? date : null;
  const groups = cells('userGroups')
    .flatMap((names) => optional(names).split(/[,;|\n]/))
    .map((name) => oneLine(name).trim());
  const [error = null] = applicable([
    email && !isEmail(email) && `${quote(cell('email') || email)} is not an email address.`,
    !firstName && (lastName ? 'The first name is missing.' : 'The name is missing.'),
  ]);
  return {
    ...{ line, email, firstName, lastName, role, birthDate, error },
    password: cell('password') || null,
    userGroups: [...new Set(groups.filter(Boolean))],
    phone: cell('phone') || null,
    guardianEmails: [],
    warnings: applicable([
      otherEmails.length > 0 &&
        `An account has one address, so ${quote(otherEmails.join(', '))} is left out.`,
      roleText &&
        !role &&
        `${quote(roleText)} is not one of the roles member, manager and admin, so they are a member.`,
      born &&
        !birthDate &&
        `The birth date ${quote(born)} is not a date like 1984-03-19, and is left out.`,
    ]),
  };
}
