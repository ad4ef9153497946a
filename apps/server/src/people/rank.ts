import { type Me, manages, outranks } from '@rookery/protocol';
import { anyOf, type Tx } from '../platform/index.ts';
import { guardianMayOpen } from './families/guardians.ts';

export type Rights = Pick<Me, 'role' | 'manages'>;

/** Returns which of these people manage today. Someone who is suspended or deleted does not. */
export async function managersAmong({ db }: Tx, ids: number[]): Promise<Map<number, Rights>> {
  const rows = await db
    .selectFrom('users')
    .select(['id', 'role', 'inManagingGroup'])
    .where('id', '=', anyOf(ids))
    .where('status', '=', 'active')
    .execute();
  return new Map(rows.filter(manages).map(({ id, role }) => [id, { role, manages: true }]));
}

/**
 * Whoever hands out a way into an account can use it too. It therefore holds only while they still
 * manage, and while the account has no rights that they lack. A guardian's holds within the family.
 */
export async function issuerMayOpen(tx: Tx, issuerId: number, userId: number): Promise<boolean> {
  const managers = await managersAmong(tx, [issuerId, userId]);
  const [issuer, user] = [managers.get(issuerId), managers.get(userId)];
  if (issuer) return !(user && outranks(user, issuer));
  return !user && guardianMayOpen(tx, issuerId, userId);
}

/**
 * Whether a change of rights revokes the links, passwords and tokens that the person has issued. A
 * demotion does. So does managing again, because an older release may have left some in place at
 * the demotion, and those must not become valid again.
 */
export function endsHandouts(before: Rights | undefined, after: Rights | undefined): boolean {
  return before ? outranks(before, after) : after !== undefined;
}
