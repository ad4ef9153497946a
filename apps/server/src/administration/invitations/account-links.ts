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
import {
  audit,
  claimedOrigin,
  mailIsSetUp,
  mailRefusal,
  roomForMail,
} from '../../workspace/index.ts';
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
): Promise<(StoredToken & { userId: number; expiresAt: Date })[]> {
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

/** Decides who is mailed. The day's quota of mail may run out partway through the list. */
async function whyNotMailed(
  tx: Tx,
  config: Config,
  userIds: number[],
): Promise<Map<number, string>> {
  const reasons = new Map<number, string>();
  if (!mailIsSetUp(config)) return reasons;
  const room = await roomForMail(tx, config);
  let mails = 0;
  for (const userId of userIds) {
    if (!(await emailOpensAccount(tx, userId))) {
      reasons.set(userId, word(phraseOf('accountLink.emailNeedsApproval')));
    } else if (room && ++mails > room.places) reasons.set(userId, room.refusal.message);
  }
  return reasons;
}

/** Makes each person a link in place of any earlier one, and returns them by person. */
export async function inviteUsers(
  tx: WriteTx,
  call: SignedIn,
  baseUrl: string,
  accounts: Account[],
): Promise<Map<number, AccountLink>> {
  const suspended = accounts.find(({ status }) => status !== 'active');
  if (suspended) throw refusal('accountLink.accountSuspended', { name: suspended.name });
  const { config } = call.platform;
  const userIds = accounts.map(({ id }) => id);
  await revokeLinks(tx, userIds);
  const reasons = await whyNotMailed(tx, config, userIds);
  const links = new Map<number, AccountLink>();
  for (const [mailed, ids] of Map.groupBy(
    userIds,
    (id) => mailIsSetUp(config) && !reasons.has(id),
  )) {
    for (const { userId, ...link } of await issueLinks(tx, call, ids, { mailed })) {
      await audit(tx, call.actor.userId, deedOf('accountLink.made', { person: { userId } }));
      links.set(userId, {
        url: baseUrl + linkPath(config, '/welcome', link),
        expiresAt: link.expiresAt.toISOString(),
        mailed,
        notMailedBecause: reasons.get(userId),
      });
    }
  }
  return links;
}

export async function inviteUser(
  tx: WriteTx,
  call: SignedIn,
  baseUrl: string,
  account: Account,
): Promise<AccountLink> {
  const link = (await inviteUsers(tx, call, baseUrl, [account])).get(account.id);
  if (!link) throw new Error('No link was made');
  return link;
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
