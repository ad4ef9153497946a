import type { Joiners, Parsed } from '@rookery/protocol';
import { createUsers, spellingsOf } from '../../people/index.ts';
import {
  type Config,
  type InTenant,
  refusal,
  type SignedIn,
  type Tx,
  type WriteTx,
} from '../../platform/index.ts';
import { hashPassword, type SignedInAs, signInAs } from '../../sign-in/index.ts';
import { moveMembers, tellOf } from '../../teams/index.ts';
import { requireRoomForPeople } from '../../workspace/index.ts';
import { loadAccount } from '../accounts/load.ts';
import { admitFamily, requireJoinable } from '../families/admit.ts';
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

/** Whoever made a link that needs no approval has approved the children who come by it. */
async function enter(
  tx: WriteTx,
  config: Config,
  { roster }: OpenLink,
  userId: number,
  family: Joiners | null = null,
): Promise<void> {
  const addIds = await admitFamily(tx, config, { userId, approverId: userId }, family);
  await tellOf(tx, userId, await moveMembers(tx, roster, { addIds }));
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
  { token, password, family, ...details }: Parsed<'POST /api/join/new', 'body'>,
): Promise<SignedInAs | null> {
  const open = (tx: Tx): Promise<OpenLink> => openLinkForStranger(tx, token, details.email);
  const { needsApproval } = await call.read(open);
  if (family) await call.read((tx) => requireJoinable(tx, family));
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
    const link = await open(tx);
    await requireRoomForPeople(tx, call.platform.config, 1);
    const id = tx.nextId();
    await createUsers(tx, [{ ...person, id, role: 'member', emailSetterId: id }]);
    await enter(tx, call.platform.config, link, id, family);
    await countUse(tx, link);
    return id;
  });
}

/** Returns the team's conversation, or nothing while approval is awaited. */
export async function joinAsMember(
  tx: WriteTx,
  { actor: { userId }, platform }: SignedIn,
  { token, family }: Parsed<'POST /api/join', 'body'>,
): Promise<number | null> {
  const link = await openLink(tx, token);
  const { userGroupIds, email, firstName, lastName } = await loadAccount(tx, userId);
  if (family) await requireJoinable(tx, family, userId);
  else if (userGroupIds.includes(link.roster.id)) return link.roster.groupId;
  if (link.needsApproval)
    await askToJoin(tx, link.roster, { userId, email, firstName, lastName, family });
  else await enter(tx, platform.config, link, userId, family);
  await countUse(tx, link);
  return link.needsApproval ? null : link.roster.groupId;
}
