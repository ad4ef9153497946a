import { isMinor } from '@rookery/protocol';
import { refusal, type WriteTx } from '../../platform/index.ts';
import { createUsers } from '../create.ts';
import { linkGuardians } from './link.ts';

/** Every release needs an address for each person, so a child has one that no mail can reach. */
const NO_ADDRESS = '@children.invalid';

/** False for a child who has not been given a sign-in. Never show or mail such an `email`. */
export function hasAddress(email: string): boolean {
  return !email.endsWith(NO_ADDRESS);
}

/** `hasAddress` for the row of users with this alias. */
export function hasAddressSql(user: string): string {
  return `(${user}.email not like '%${NO_ADDRESS}')`;
}

export interface NewChild {
  /** Take it from `tx.nextId()`. */
  id: number;
  firstName: string;
  lastName: string;
  birthDate: string | null;
  guardianIds: number[];
}

/**
 * Makes children and links their guardians. The caller has checked the quota of people, and that
 * `approverId` may do this. Give it a few hundred at a time at most.
 */
export async function createChildren(
  tx: WriteTx,
  approverId: number,
  children: NewChild[],
): Promise<void> {
  if (children.length === 0) return;
  const adult = children.find(({ birthDate }) => !isMinor({ birthDate, isChild: true }));
  if (adult) throw refusal('family.notAMinor', { name: adult.firstName });
  await createUsers(
    tx,
    children.map(({ id, firstName, lastName, birthDate }) => ({
      ...{ id, firstName, lastName, birthDate },
      email: `child-${crypto.randomUUID()}${NO_ADDRESS}`,
      role: 'member',
      isChild: true,
      acceptsDirect: false,
    })),
  );
  await tx.announce('childrenCreated', { childIds: children.map(({ id }) => id) });
  const links = children.flatMap(({ id: childId, guardianIds }) =>
    guardianIds.map((guardianId) => ({ childId, guardianId })),
  );
  await linkGuardians(tx, approverId, links);
}
