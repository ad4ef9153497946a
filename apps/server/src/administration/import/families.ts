// The children of an import, and their links to guardians.
import { isMinor, limits } from '@rookery/protocol';
import type { PersonRow } from '@rookery/sheets';
import { sql } from 'kysely';
import { createChildren, linkGuardians, minorSql } from '../../people/index.ts';
import { anyOf, phraseOf, refusal, type Tx, type WriteTx, word } from '../../platform/index.ts';
import { nameKey } from '../../teams/index.ts';

type Named = Pick<PersonRow, 'firstName' | 'lastName'>;

/** Someone who is here already and can be a guardian. */
interface Guardian {
  id: number;
  /** The ids of their children, by `childKey`. */
  children: Map<string, number>;
}

/** By email address. */
export type Guardians = Map<string, Guardian>;

export interface Ward extends Named {
  /** It is empty for a child without a sign-in. */
  email: string;
  birthDate: string | null;
  guardianEmails: string[];
}

/** A child has no address, so they are known by their name together with a guardian. */
function childKey({ firstName, lastName }: Named): string {
  return nameKey(`${firstName} ${lastName}`);
}

/** The adults among those whom some rows name as guardians. */
export async function loadGuardians(
  { db }: Tx,
  wards: Pick<Ward, 'guardianEmails'>[],
): Promise<Guardians> {
  const emails = [...new Set(wards.flatMap(({ guardianEmails }) => guardianEmails))];
  if (emails.length === 0) return new Map();
  const adults = await db
    .selectFrom('users')
    .select(['id', 'email'])
    .where('email', '=', anyOf(emails))
    .where('isBot', '=', false)
    .where(sql.raw<boolean>(`not ${minorSql('users')}`))
    .execute();
  const children = await db
    .selectFrom('guardianships')
    .innerJoin('users', 'users.id', 'guardianships.childId')
    .select(['guardianId', 'childId', 'firstName', 'lastName'])
    .where('guardianId', '=', anyOf(adults.map(({ id }) => id)))
    .execute();
  const byGuardian = Map.groupBy(children, ({ guardianId }) => guardianId);
  return new Map(
    adults.map(({ id, email }) => {
      const own = byGuardian.get(id)?.map((child) => [childKey(child), child.childId] as const);
      return [email, { id, children: new Map(own) }];
    }),
  );
}

/** The id of a child who is here already. */
export function childIdOf(child: Ward, guardians: Guardians): number | undefined {
  const key = childKey(child);
  return child.guardianEmails.map((email) => guardians.get(email)?.children.get(key)).find(Boolean);
}

export interface Linking {
  guardianEmails: string[];
  warnings: string[];
}

/**
 * Returns a function that decides which of a row's guardians are linked to it, and counts their
 * children. `newAdults` are the addresses of those whom the same import adds.
 */
export function guardianChooser(
  guardians: Guardians,
  newAdults: Set<string>,
): (row: PersonRow, exists: boolean) => Linking {
  const added = new Map<string, number>();
  const childrenOf = (email: string): number =>
    (guardians.get(email)?.children.size ?? 0) + (added.get(email) ?? 0);

  return (row, exists) => {
    const { email, firstName: name, birthDate } = row;
    if (row.guardianEmails.length === 0 || (email && exists)) {
      return { guardianEmails: [], warnings: [] };
    }
    if (!isMinor({ birthDate, isChild: !email })) {
      if (!email) throw refusal('peopleImport.adultWithoutAddress', { name });
      return { guardianEmails: [], warnings: [word(phraseOf('peopleImport.notKnownAsMinor'))] };
    }
    const named = row.guardianEmails.filter(
      (each) => !guardians.get(each)?.children.has(childKey(row)) || !exists,
    );
    // Someone who is here and is not linked may have been removed, which an old file must not undo.
    const guardianEmails = named
      .filter((each) => newAdults.has(each) || (guardians.has(each) && !exists))
      .filter((each) => childrenOf(each) < limits.childrenPerGuardian)
      .slice(0, limits.guardiansPerChild);
    if (!email && !exists && guardianEmails.length === 0) throw refusal('peopleImport.noGuardian');
    for (const each of guardianEmails) added.set(each, (added.get(each) ?? 0) + 1);
    const emails = named.filter((each) => !guardianEmails.includes(each)).join(', ');
    const warnings = emails ? [word(phraseOf('peopleImport.notLinked', { emails }))] : [];
    return { guardianEmails, warnings };
  };
}

function guardianIdsOf({ guardianEmails }: Ward, guardians: Guardians): number[] {
  return guardianEmails.flatMap((email) => guardians.get(email)?.id ?? []);
}

/** Links people who exist to their guardians. */
export async function linkWards(
  tx: WriteTx,
  approverId: number,
  wards: (Ward & { id: number })[],
  guardians: Guardians,
): Promise<void> {
  const links = wards.flatMap((ward) =>
    guardianIdsOf(ward, guardians).map((guardianId) => ({ childId: ward.id, guardianId })),
  );
  await linkGuardians(tx, approverId, links);
}

/** Makes the children among some new people, and links them and the others to their guardians. */
export async function addFamilies(
  tx: WriteTx,
  approverId: number,
  people: (Ward & { id: number })[],
  guardians: Guardians,
): Promise<void> {
  const children = people
    .filter(({ email }) => !email)
    .map((child) => ({ ...child, guardianIds: guardianIdsOf(child, guardians) }));
  if (children.some(({ guardianIds }) => guardianIds.length === 0)) {
    throw refusal('peopleImport.noGuardian');
  }
  await createChildren(tx, approverId, children);
  await linkWards(
    tx,
    approverId,
    people.filter(({ email }) => email),
    guardians,
  );
}
