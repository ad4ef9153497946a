import type { Webhook } from '@rookery/protocol';
import { sql } from 'kysely';
import { createBotUser, updateUser } from '../../people/index.ts';
import {
  anyOf,
  deedOf,
  hashOfSecret,
  newSecret,
  type Platform,
  phraseOf,
  refusal,
  type Tx,
  type WriteTx,
} from '../../platform/index.ts';
import { audit } from '../../workspace/index.ts';
import { membershipOf, requireMayRun } from '../conversations/access.ts';
import { loadMentioned } from '../messages/mentioned-people.ts';
import { resolveMentions } from '../messages/mentions.ts';
import { type Author, logMessage, postLine, storeMessages } from '../messages/post.ts';
import { requireSafeToPost } from '../safeguarding/safeguards.ts';
import { spendSend } from '../send/send.ts';
import { fromSlackText } from './slack-text.ts';

/**
 * Loads the webhook for someone who runs the conversation. Nobody runs a team's or a joint
 * conversation, so there any member will do.
 */
async function webhookOf(
  tx: Tx,
  me: Author,
): Promise<{ botId: number; webhook: Webhook } | undefined> {
  const membership = await membershipOf(tx, me.userId, me.groupId);
  if (membership.type !== 'managed') requireMayRun(membership);
  const row = await tx.db
    .selectFrom('webhooks')
    .innerJoin('users', 'users.id', 'webhooks.userId')
    .select(['userId', 'firstName', 'webhooks.createdAt'])
    .where('groupId', '=', me.groupId)
    .executeTakeFirst();
  return (
    row && {
      botId: row.userId,
      webhook: { name: row.firstName, createdAt: row.createdAt.toISOString() },
    }
  );
}

export async function readWebhook(tx: Tx, me: Author): Promise<Webhook | null> {
  return (await webhookOf(tx, me))?.webhook ?? null;
}

export async function setWebhook(
  tx: WriteTx,
  me: Author,
  name: string,
): Promise<{ webhook: Webhook; path: string }> {
  const known = await webhookOf(tx, me);
  const botId = known?.botId ?? (await createBotUser(tx, name, false));
  if (known) await updateUser(tx, botId, { firstName: name });
  else
    await postLine(
      tx,
      me,
      phraseOf('webhook.added', { actor: { userId: me.userId }, bot: { userId: botId } }),
    );

  const secret = newSecret();
  const fresh = { hash: hashOfSecret(secret), issuerId: me.userId, createdAt: sql<Date>`now()` };
  const { createdAt } = await tx.db
    .insertInto('webhooks')
    .values({ groupId: me.groupId, userId: botId, ...fresh })
    .onConflict((old) => old.columns(['tenantId', 'groupId']).doUpdateSet(fresh))
    .returning('createdAt')
    .executeTakeFirstOrThrow();
  await audit(tx, me.userId, deedOf('webhook.issued', { bot: { userId: botId } }));
  return { webhook: { name, createdAt: createdAt.toISOString() }, path: `/api/hooks/${secret}` };
}

/** Its bot stays, suspended, as the author of what it posted. */
async function retire(tx: WriteTx, botId: number): Promise<void> {
  await tx.db.deleteFrom('webhooks').where('userId', '=', botId).execute();
  await updateUser(tx, botId, { status: 'suspended' });
}

export async function removeWebhook(tx: WriteTx, me: Author): Promise<void> {
  const known = await webhookOf(tx, me);
  if (!known) throw refusal('webhook.notFound');
  await retire(tx, known.botId);
  await audit(tx, me.userId, deedOf('webhook.removed', { bot: { userId: known.botId } }));
}

export async function endWebhooks(tx: WriteTx, issuerIds: number[]): Promise<void> {
  const webhooks = await tx.db
    .selectFrom('webhooks')
    .select(['userId', 'issuerId'])
    .where('issuerId', '=', anyOf(issuerIds))
    .execute();
  for (const { userId, issuerId } of webhooks) {
    await retire(tx, userId);

    await audit(tx, issuerId, deedOf('webhook.ended', { bot: { userId } }));
  }
}

function authorBy({ db }: Tx, secret: string): Promise<Author> {
  return db
    .selectFrom('webhooks')
    .innerJoin('users', 'users.id', 'webhooks.userId')
    .innerJoin('groups', 'groups.id', 'webhooks.groupId')
    .select(['groupId', 'userId'])
    .where('hash', '=', hashOfSecret(secret))
    .where('users.status', '=', 'active')
    .where('groups.state', '=', 'shown')
    .executeTakeFirstOrThrow(() => refusal('webhook.notFound'));
}

/** The secret is the right to post, read-only channel or not, and gives no right to read. */
export async function postByWebhook(
  platform: Platform,
  tenantId: number,
  secret: string,
  text: string,
): Promise<void> {
  const { database, changes } = platform;
  // Checked before the tenant's lock as well, so that a wrong secret holds nobody up.
  const { userId } = await database.read(tenantId, (tx) => authorBy(tx, secret));
  await spendSend(platform, tenantId, userId);
  const typed = fromSlackText(text);
  await changes.write(tenantId, async (tx) => {
    const author = await authorBy(tx, secret);
    const safeguards = await requireSafeToPost(tx, { ...author, botId: author.userId });
    const names = await loadMentioned(tx.call, [{ ...author, content: typed }]);
    const parts = resolveMentions(
      typed,
      safeguards.mentionable(author, names(author.groupId)),
      false,
    );
    await storeMessages(tx, [logMessage(tx, author, { clientId: null, ...parts })]);
  });
}
