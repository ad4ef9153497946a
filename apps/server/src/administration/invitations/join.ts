import type { Parsed } from '@rookery/protocol';
import { createUsers, spellingsOf } from '../../people/index.ts';
import { type InTenant, refusal, type Tx, type WriteTx } from '../../platform/index.ts';
import { hashPassword, type SignedInAs, signInAs } from '../../sign-in/index.ts';
import { moveMembers, tellOf } from '../../teams/index.ts';
import { requireRoomForPeople } from '../../workspace/index.ts';
import { loadAccount } from '../accounts/load.ts';
import { type OpenLink, openLink } from './join-links.ts';
import { askToJoin } from './join-requests.ts';
import { admissionsChanged } from './managers.ts';

async function countUse(tx: WriteTx, { id }: OpenLink): Promise<void> {
  await tx.db
    .updateTable('joinLinks')
    .set((eb) => ({ uses: eb('uses', '+', 1) }))
    .where('id', '=', id)
    .execute();
  await admissionsChanged(tx);
}

async function enter(tx: WriteTx, { roster }: OpenLink, userId: number): Promise<void> {
  await tellOf(tx, userId, await moveMembers(tx, roster, { addIds: [userId] }));
}

/** A join link never opens an account that exists, even one that nobody has taken up yet. */
async function openLinkForStranger(tx: Tx, token: string, email: string): Promise<OpenLink> {
  const link = await openLink(tx, token);
  if (
    await tx.db
      .selectFrom('users')
      .select('id')
      .where('email', 'in', spellingsOf(email))
      .executeTakeFirst()
  ) {
    throw refusal('joinLink.accountExists');
  }
  return link;
}

/** Returns nothing while approval is awaited. */
export async function joinAsStranger(
  call: InTenant,
  { token, password, ...details }: Parsed<'POST /api/join/new', 'body'>,
): Promise<SignedInAs | null> {
  const open = (tx: Tx): Promise<OpenLink> => openLinkForStranger(tx, token, details.email);
  const { needsApproval } = await call.read(open);
  const person = { ...details, passwordHash: await hashPassword(password) };
  if (needsApproval) {
    await call.write(async (tx) => {
      const link = await open(tx);
      await askToJoin(tx, link.roster, person);
      await countUse(tx, link);
    });
    return null;
  }
  return signInAs(call, async (tx) => {
    const link = await open(tx);
    await requireRoomForPeople(tx, call.platform.config, 1);
    const id = tx.nextId();
    await createUsers(tx, [{ ...person, id, role: 'member', emailSetterId: id }]);
    await enter(tx, link, id);
    await countUse(tx, link);
    return id;
  });
}

/** Returns the team's conversation, or nothing while approval is awaited. */
export async function joinAsMember(
  tx: WriteTx,
  userId: number,
  token: string,
): Promise<number | null> {
  const link = await openLink(tx, token);
  const { userGroupIds, email, firstName, lastName } = await loadAccount(tx, userId);
  if (userGroupIds.includes(link.roster.id)) return link.roster.groupId;
  if (link.needsApproval) await askToJoin(tx, link.roster, { userId, email, firstName, lastName });
  else await enter(tx, link, userId);
  await countUse(tx, link);
  return link.needsApproval ? null : link.roster.groupId;
}
