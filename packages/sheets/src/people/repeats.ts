import { fold, quote } from '../text.ts';
import { type Family, fullName, UNNAMED } from './family.ts';
import type { PersonRow } from './person.ts';

type Seen = Map<string, PersonRow>;

const MOST_WARNINGS = 3;

/** Gives a guardian one row, however many lines name them, and a child one for all their teams. */
export function eachOnce(families: Family[]): PersonRow[] {
  const accounts: Seen = new Map();
  const children: Seen = new Map();
  const parents = new Set(
    families.flatMap(({ members }) => members.flatMap(({ guardianEmails }) => guardianEmails)),
  );
  const keeps = (person: PersonRow): boolean => {
    if (person.error) return true;
    return person.email ? keepsAccount(person, accounts, parents) : keepsChild(person, children);
  };
  // Those with a line of their own come first, since a coach may also be somebody's parent.
  const kept = families.map(({ members }) => members.filter(keeps));
  return families.flatMap(({ guardians }, at) => [
    ...(kept[at] ?? []),
    ...guardians.filter((guardian) => keepsGuardian(guardian, accounts)),
  ]);
}

function nameKey(person: PersonRow): string {
  return fold(fullName(person));
}

function keepsAccount(person: PersonRow, accounts: Seen, parents: Set<string>): boolean {
  const earlier = accounts.get(person.email);
  const isInFamily = parents.has(person.email) || person.guardianEmails.length > 0;
  if (earlier && isInFamily && nameKey(earlier) === nameKey(person)) {
    merge(earlier, person);
    return false;
  }
  if (earlier) person.error = `The same email address is on line ${earlier.line}.`;
  else accounts.set(person.email, person);
  return true;
}

/** A name alone does not make two rows one child: that could give a namesake's parent access. */
function keepsChild(child: PersonRow, children: Seen): boolean {
  const name = nameKey(child);
  const keys = [...child.guardianEmails, child.birthDate].flatMap((mark) =>
    mark ? `${name} ${mark}` : [],
  );
  const earlier = keys.map((key) => children.get(key)).find(Boolean);
  const namesake = children.get(name);
  for (const key of [name, ...keys]) children.set(key, earlier ?? child);
  if (earlier) merge(earlier, child);
  else if (namesake) {
    child.warnings.push(
      `Line ${namesake.line} has a child of this name too. If they are one, put both guardians in one line.`,
    );
  }
  return !earlier;
}

function keepsGuardian(guardian: PersonRow, accounts: Seen): boolean {
  const earlier = accounts.get(guardian.email);
  if (!earlier) {
    accounts.set(guardian.email, guardian);
    return true;
  }
  earlier.phone ??= guardian.phone;
  const { firstName, lastName, warnings, line } = guardian;
  if (firstName === UNNAMED || nameKey(earlier) === nameKey(guardian)) return false;
  if (earlier.firstName === UNNAMED) Object.assign(earlier, { firstName, lastName, warnings });
  else if (earlier.warnings.length < MOST_WARNINGS) {
    earlier.warnings.push(
      `Line ${line} gives this address to ${quote(fullName(guardian))} too. They share one account.`,
    );
  }
  return false;
}

function merge(kept: PersonRow, repeated: PersonRow): void {
  kept.userGroups = [...new Set([...kept.userGroups, ...repeated.userGroups])];
  kept.guardianEmails = [...new Set([...kept.guardianEmails, ...repeated.guardianEmails])];
  kept.birthDate ??= repeated.birthDate;
}
