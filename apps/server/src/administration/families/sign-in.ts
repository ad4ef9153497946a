import type { AccountLink, Child } from '@rookery/protocol';
import { updateUser } from '../../people/index.ts';
import { deedOf, refusal, type SignedIn, type WriteTx } from '../../platform/index.ts';
import { audit } from '../../workspace/index.ts';
import { accountRunBy } from '../accounts/access.ts';
import { inviteRelative } from './invite.ts';

/**
 * Gives a child an address and a link, on the same account. It can be repeated until the child has
 * signed in. After that the account is the child's own, and a guardian has no way into it.
 */
export async function giveSignIn(
  tx: WriteTx,
  call: SignedIn,
  baseUrl: string,
  child: Child,
  email: string,
): Promise<AccountLink> {
  const { id: childId, firstName: name } = child;
  const guardianId = call.actor.userId;
  if (child.hasSignedIn) throw refusal('family.hasSignIn', { name });
  const account = await accountRunBy(tx, call.actor, childId);
  await updateUser(tx, childId, {
    email,
    emailSetterId: guardianId,
    emailSetAt: new Date(),
    emailConfirmedAt: null,
    acceptsDirect: true,
  });
  await tx.db.deleteFrom('signInConsents').where('childId', '=', childId).execute();
  await tx.db.insertInto('signInConsents').values({ childId, guardianId }).execute();
  await audit(tx, guardianId, deedOf('family.consentGiven', { child: { userId: childId } }));
  await tx.announce('signInGiven', { childId });
  return inviteRelative(tx, call, baseUrl, { ...account, email });
}
