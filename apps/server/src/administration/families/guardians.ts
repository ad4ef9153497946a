import type { Child, Parsed, ReplyOf } from '@rookery/protocol';
import { notify } from '../../notifications/index.ts';
import { linkGuardians, spellingsOf, unlinkGuardians } from '../../people/index.ts';
import {
  type Actor,
  phraseOf,
  refusal,
  type SignedIn,
  type WriteTx,
} from '../../platform/index.ts';
import { addPerson } from '../accounts/edit.ts';
import { loadAccount } from '../accounts/load.ts';
import { type Approver, approverOf } from './access.ts';
import { inviteRelative } from './invite.ts';
import { loadChild } from './load.ts';

interface Change {
  addIds: number[];
  removeIds: number[];
}

/** One parent must not shut the other out, so a guardian undoes only an invitation, or leaves. */
function requireMayChange(
  actor: Actor,
  approver: Approver,
  child: Child,
  { addIds, removeIds }: Change,
): void {
  if (approver === 'manager') return;
  if (addIds.includes(actor.userId)) throw refusal('family.coachLinksSelf');
  const removable = approver === 'guardian' ? [actor.userId, ...child.invitedGuardianIds] : [];
  if (removeIds.some((id) => !removable.includes(id))) throw refusal('family.removingForbidden');
  const remaining = child.guardianIds.length + addIds.length - removeIds.length;
  if (removeIds.length > 0 && remaining === 0) {
    throw refusal('family.lastGuardian', { name: child.firstName });
  }
}

/** Nobody gains or loses a child without the whole family hearing of it. */
async function tellFamily(
  tx: WriteTx,
  actorId: number,
  child: Child,
  { addIds, removeIds }: Change,
): Promise<void> {
  const stayingIds = child.guardianIds.filter((id) => !removeIds.includes(id));
  for (const userId of [...addIds, ...removeIds]) {
    const kind = addIds.includes(userId) ? 'family.linkedTitle' : 'family.unlinkedTitle';
    await notify(tx, {
      userIds: [child.id, userId, ...stayingIds].filter((id) => id !== actorId),
      key: `guardian:${tx.nextId()}`,
      kind: 'request',
      title: phraseOf(kind, { guardian: { userId }, child: { userId: child.id } }),
      body: phraseOf('family.changedByBody', { actor: { userId: actorId } }),
      url: '/settings/family',
    });
  }
}

export async function setGuardians(
  tx: WriteTx,
  actor: Actor,
  childId: number,
  guardianIds: number[],
): Promise<void> {
  const approver = await approverOf(tx, actor, childId);
  const account = await loadAccount(tx, childId);
  if (!account.guardianIds) {
    if (guardianIds.length === 0) return;
    throw refusal('family.notAMinor', { name: account.firstName });
  }
  const child = await loadChild(tx, childId);
  const [wanted, present] = [new Set(guardianIds), new Set(child.guardianIds)];
  const change = {
    addIds: [...wanted.difference(present)],
    removeIds: [...present.difference(wanted)],
  };
  requireMayChange(actor, approver, child, change);
  const linkOf = (guardianId: number): { childId: number; guardianId: number } => ({
    childId,
    guardianId,
  });
  await unlinkGuardians(tx, actor.userId, change.removeIds.map(linkOf));
  await linkGuardians(tx, actor.userId, change.addIds.map(linkOf));
  await tellFamily(tx, actor.userId, child, change);
}

/**
 * Links whoever has this address, and makes them an account if nobody has. A link opens an
 * account, so it is handed out only for one that the caller made and that is still unused.
 */
export async function inviteGuardian(
  tx: WriteTx,
  call: SignedIn,
  baseUrl: string,
  child: Child,
  details: Parsed<'POST /api/children/:id/guardians', 'body'>,
): Promise<ReplyOf<'POST /api/children/:id/guardians'>> {
  const known = await tx.db
    .selectFrom('users')
    .select(['id', 'emailSetterId', 'passwordHash'])
    .where('email', 'in', spellingsOf(details.email))
    .executeTakeFirst();
  const blank = { phone: '', birthDate: null, role: 'member' as const, userGroupIds: [] };
  const guardianId = known?.id ?? (await addPerson(tx, call, { ...details, ...blank }));
  await setGuardians(tx, call.actor, child.id, [...child.guardianIds, guardianId]);
  const account = await loadAccount(tx, guardianId);
  const isOwnInvitation =
    !known || (known.emailSetterId === call.actor.userId && known.passwordHash === null);
  if (!isOwnInvitation || account.manages) return { guardianId, link: null };
  return { guardianId, link: await inviteRelative(tx, call, baseUrl, account) };
}
