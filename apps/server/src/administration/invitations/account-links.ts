import { type Account, type AccountLink, limits, rates } from '@rookery/protocol';
import { addressKey, spellingsOf } from '../../people/index.ts';
import {
  anyOf,
  type Config,
  deedOf,
  type InTenant,
  phraseOf,
  refusal,
  type SignedIn,
  type Tx,
  type WriteTx,
  word,
} from '../../platform/index.ts';
import { audit, claimedOrigin, mailIsSetUp, mailRefusal } from '../../workspace/index.ts';
import { emailOpensAccount } from '../accounts/email.ts';
import { mailInvitation, mailLink, mailNoReset } from './mails.ts';
import { admissionsChanged } from './managers.ts';
import { linkPath, newToken, type StoredToken } from './tokens.ts';

export function inHours(hours: number): Date {
  return new Date(Date.now() + hours * 3_600_000);
}

/** Revokes the links for these people's accounts, or those that they issued. */
export async function revokeLinks(
  tx: WriteTx,
  userIds: number[],
  by: 'userId' | 'issuerId' = 'userId',
): Promise<void> {
  const { numDeletedRows } = await tx.db
    .deleteFrom('accountLinks')
    .where(by, '=', anyOf(userIds))
    .executeTakeFirstOrThrow();
  if (numDeletedRows > 0n) await admissionsChanged(tx);
}

/** Makes each person a link in the actor's name. */
export async function issueLinks(
  tx: WriteTx,
  { platform: { config }, actor, request }: SignedIn,
  userIds: number[],
  { mailed }: { mailed: boolean },
): Promise<(StoredToken & { expiresAt: Date })[]> {
  const links = userIds.map((userId) => ({
    ...newToken(config),
    id: tx.nextId(),
    userId,
    issuerId: actor.userId,
    mailed,
    origin: claimedOrigin(request),
    expiresAt: inHours(limits.invitationHours),
  }));
  await tx.db.insertInto('accountLinks').values(links).execute();
  // An import's thousands have a queue of their own, so that nobody's reset waits behind them.
  const job = links.length > 1 ? mailInvitation : mailLink;
  if (mailed) for (const { id } of links) tx.enqueue(job, { linkId: id });
  await admissionsChanged(tx);
  return links;
}

/** Why a link for this person cannot be mailed, although mail is set up. */
async function whyNotMailed(tx: Tx, config: Config, userId: number): Promise<string | undefined> {
  if (await emailOpensAccount(tx, userId)) return (await mailRefusal(tx, config))?.message;
  return word(phraseOf('accountLink.emailNeedsApproval'));
}

export async function inviteUser(
  tx: WriteTx,
  call: SignedIn,
  baseUrl: string,
  { id, name, status }: Account,
): Promise<AccountLink> {
  if (status !== 'active') throw refusal('accountLink.accountSuspended', { name });
  const { config } = call.platform;
  await revokeLinks(tx, [id]);
  const notMailedBecause = mailIsSetUp(config) ? await whyNotMailed(tx, config, id) : undefined;
  const mailed = mailIsSetUp(config) && !notMailedBecause;
  const [link] = await issueLinks(tx, call, [id], { mailed });
  if (!link) throw new Error('No link was made');
  await audit(tx, call.actor.userId, deedOf('accountLink.made', { person: { userId: id } }));
  return {
    url: baseUrl + linkPath(config, '/welcome', link),
    expiresAt: link.expiresAt.toISOString(),
    mailed,
    notMailedBecause,
  };
}

/** Anyone can ask, so this neither ends an invitation nor touches the password. */
export async function forgotPassword(
  { platform: { config, rateLimits }, tenant, write }: InTenant,
  email: string,
): Promise<void> {
  if (!mailIsSetUp(config)) throw refusal('accountLink.mailNotSetUp');
  await rateLimits.spend(rates.resetsPerAccount, `${tenant.id}:${addressKey(email)}`);
  await write(async (tx) => {
    // This comes before the look-up, so that the answer does not tell who has an account.
    const refused = await mailRefusal(tx, config, phraseOf('accountLink.askManager'));
    if (refused) throw refused;
    await tx.db.deleteFrom('accountLinks').where('expiresAt', '<', new Date()).execute();
    const user = await tx.db
      .selectFrom('users')
      .select('id')
      .where('email', 'in', spellingsOf(email))
      .orderBy((eb) => eb('email', '=', email), 'desc')
      .where('status', '=', 'active')
      .where('isBot', '=', false)
      .executeTakeFirst();
    if (!user) return;
    if (!(await emailOpensAccount(tx, user.id)))
      return tx.enqueue(mailNoReset, { userId: user.id });
    const link = { id: tx.nextId(), userId: user.id, expiresAt: inHours(limits.resetHours) };
    await tx.db
      .insertInto('accountLinks')
      .values({ ...link, ...newToken(config) })
      .execute();
    tx.enqueue(mailLink, { linkId: link.id });
  });
}
