import { outranks } from '@rookery/protocol';
import type { Tx } from '../platform/database/database.ts';
import { manages } from './load.ts';

/**
 * Whoever hands out a link or a temporary password can use it too. It therefore opens an account
 * only while that account has no rights that they lack, whatever has changed since.
 */
export async function outranksIssuer(
  { db }: Tx,
  userId: number,
  issuerId: number | null,
): Promise<boolean> {
  if (issuerId === null) return false;
  const rows = await db
    .selectFrom('users')
    .select(['id', 'role', 'inManagingGroup'])
    .where('id', 'in', [userId, issuerId])
    .where('status', '=', 'active')
    .execute();
  const standings = new Map(rows.map((row) => [row.id, { ...row, manages: manages(row) }]));
  const user = standings.get(userId);
  return user !== undefined && outranks(user, standings.get(issuerId));
}
