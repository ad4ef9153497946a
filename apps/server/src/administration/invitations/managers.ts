import type { Tx, WriteTx } from '../../platform/index.ts';
import { activeCoachIds } from '../../teams/index.ts';

export async function managingIds({ db }: Tx, who: 'admins' | 'all'): Promise<number[]> {
  const rows = await db
    .selectFrom('users')
    .select('id')
    .where('status', '=', 'active')
    .where('isBot', '=', false)
    .where((eb) =>
      who === 'admins'
        ? eb('role', '=', 'admin')
        : eb('role', '!=', 'member').or('inManagingGroup', '=', true),
    )
    .execute();
  return rows.map(({ id }) => id);
}

/** Everyone who runs one of these teams, or any team. */
export async function managersAndCoaches(tx: Tx, teamIds?: number[]): Promise<number[]> {
  const lists = await Promise.all([managingIds(tx, 'all'), activeCoachIds(tx, teamIds)]);
  return [...new Set(lists.flat())];
}

/** Tells managers' and coaches' clients to reload the invitations, requests and messages. */
export async function admissionsChanged(tx: WriteTx): Promise<void> {
  tx.emit('admissions:changed', { userIds: await managersAndCoaches(tx) }, 0);
}
