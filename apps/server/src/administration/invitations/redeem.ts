import { issuerMayOpen } from '../../people/index.ts';
import { hashOfSecret, type InTenant, type Tx } from '../../platform/index.ts';
import { hashPassword, type SignedInAs, setPassword, signInAs } from '../../sign-in/index.ts';
import { emailOpensAccount } from '../accounts/email.ts';
import { linkExpired } from './tokens.ts';

interface Holder {
  userId: number;
  email: string;
  firstName: string;
  isInvitation: boolean;
}

export async function holderOf(tx: Tx, token: string): Promise<Holder> {
  const { issuerId, mailed, passwordHash, ...holder } = await tx.db
    .selectFrom('accountLinks')
    .innerJoin('users', 'users.id', 'userId')
    .select(['userId', 'issuerId', 'mailed', 'email', 'firstName', 'passwordHash'])
    .where('tokenHash', '=', hashOfSecret(token))
    .where('expiresAt', '>', new Date())
    .where('status', '=', 'active')
    .executeTakeFirstOrThrow(linkExpired);
  if (issuerId !== null && !(await issuerMayOpen(tx, issuerId, holder.userId))) throw linkExpired();
  if (mailed && !(await emailOpensAccount(tx, holder.userId))) throw linkExpired();
  return { ...holder, isInvitation: passwordHash === null };
}

export async function redeemLink(
  call: InTenant,
  token: string,
  password: string,
): Promise<SignedInAs> {
  // Checked before hashing too, so that a made-up token costs little.
  await call.read((tx) => holderOf(tx, token));
  const passwordHash = await hashPassword(password);
  return signInAs(call, async (tx) => {
    const { userId } = await holderOf(tx, token);
    await setPassword(tx, userId, { passwordHash, mustChangePassword: false });
    return userId;
  });
}
