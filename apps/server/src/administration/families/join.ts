import type { Joiners, Parsed } from '@rookery/protocol';
import { createUsers, loadMe } from '../../people/index.ts';
import {
  type Config,
  type InTenant,
  refusal,
  type Tx,
  type WriteTx,
} from '../../platform/index.ts';
import { hashPassword, type SignedInAs, signInAs } from '../../sign-in/index.ts';
import { moveMembers, tellOf } from '../../teams/index.ts';
import { requireRoomForPeople } from '../../workspace/index.ts';
import { type OpenLink, openLink } from '../invitations/join-links.ts';
import { askToJoin } from '../invitations/join-requests.ts';
import { admissionsChanged } from '../invitations/managers.ts';
import { admitFamily, requireJoinable } from './admit.ts';

async function countUse(tx: WriteTx, { id }: OpenLink): Promise<void> {
  await tx.db
    .updateTable('joinLinks')
    .set((eb) => ({ uses: eb('uses', '+', 1) }))
    .where('id', '=', id)
    .execute();
  await admissionsChanged(tx);
}

/**
 * Returns the team's conversation, or nothing while approval is awaited. Whoever made a link that
 * needs no approval has approved the children who come by it.
 */
export async function joinAsGuardian(
  tx: WriteTx,
  config: Config,
  userId: number,
  token: string,
  family: Joiners,
): Promise<number | null> {
  const link = await openLink(tx, token);
  await requireJoinable(tx, family, userId);
  await countUse(tx, link);
  if (link.needsApproval) {
    const { email, firstName, lastName } = await loadMe(tx, userId);
    await askToJoin(tx, link.roster, { userId, email, firstName, lastName, family });
    return null;
  }
  const addIds = await admitFamily(tx, config, { userId, approverId: userId }, family);
  await tellOf(tx, userId, await moveMembers(tx, link.roster, { addIds }));
  return link.roster.groupId;
}

/** Returns nothing while approval is awaited. It never opens an account that exists. */
export async function joinAsNewGuardian(
  call: InTenant,
  { token, password, ...details }: Omit<Parsed<'POST /api/join/new', 'body'>, 'family'>,
  family: Joiners,
): Promise<SignedInAs | null> {
  async function open(tx: Tx): Promise<OpenLink> {
    const link = await openLink(tx, token);
    const known = tx.db.selectFrom('users').select('id').where('email', '=', details.email);
    if (await known.executeTakeFirst()) throw refusal('joinLink.accountExists');
    await requireJoinable(tx, family);
    return link;
  }
  const { needsApproval } = await call.read(open);
  const person = { ...details, passwordHash: await hashPassword(password) };
  if (needsApproval) {
    await call.write(async (tx) => {
      const link = await open(tx);
      await askToJoin(tx, link.roster, { ...person, family });
      await countUse(tx, link);
    });
    return null;
  }
  return signInAs(call, async (tx) => {
    await open(tx);
    await requireRoomForPeople(tx, call.platform.config, 1);
    const id = tx.nextId();
    await createUsers(tx, [{ ...person, id, role: 'member', emailSetterId: id }]);
    await joinAsGuardian(tx, call.platform.config, id, token, family);
    return id;
  });
}
