import type { Account, AccountLink } from '@rookery/protocol';
import type { SignedIn, WriteTx } from '../../platform/index.ts';
import { inviteUser } from '../invitations/account-links.ts';

/** A guardian must not steer the club's mail to another site, so their origin is not kept for it. */
export async function inviteRelative(
  tx: WriteTx,
  call: SignedIn,
  baseUrl: string,
  account: Account,
): Promise<AccountLink> {
  const link = await inviteUser(tx, call, baseUrl, account);
  if (call.actor.manages) return link;
  await tx.db
    .updateTable('accountLinks')
    .set({ origin: null })
    .where('userId', '=', account.id)
    .execute();
  return link;
}
