import type { Tx, WriteTx } from '../../platform/index.ts';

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

/** Tells managers' clients to reload the invitations, join requests and contact messages. */
export async function admissionsChanged(tx: WriteTx): Promise<void> {
  tx.emit('admissions:changed', { userIds: await managingIds(tx, 'all') }, 0);
}
