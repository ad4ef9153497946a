import { type Bot, limits } from '@rookery/protocol';
import { createBotUser, eraseUser, fullName } from '../../people/index.ts';
import { anyOf, deedOf, refusal, type Tx, type WriteTx } from '../../platform/index.ts';
import { audit, issuerOf } from '../../workspace/index.ts';
import { endSessions } from '../sessions.ts';
import { issueApiToken } from './api-tokens.ts';

interface Issued {
  bot: Bot;
  token: string;
}

export async function listBots({ db }: Tx): Promise<Bot[]> {
  const [bots, tokens] = await Promise.all([
    db
      .selectFrom('bots')
      .innerJoin('users', 'users.id', 'bots.userId')
      .select(['id', 'firstName', 'lastName'])
      .orderBy('id')
      .execute(),
    db
      .selectFrom('apiTokens')
      .innerJoin('sessions', 'sessions.id', 'sessionId')
      .select(['id', 'userId', 'label', 'createdAt', 'lastUsedAt'])
      .orderBy('id')
      .execute(),
  ]);
  const tokensOf = Map.groupBy(tokens, (token) => token.userId);
  return bots.map((bot) => ({
    id: bot.id,
    name: fullName(bot),
    tokens: (tokensOf.get(bot.id) ?? []).map(({ id, label, createdAt, lastUsedAt }) => ({
      id,
      label,
      createdAt: createdAt.toISOString(),
      lastUsedAt: lastUsedAt?.toISOString() ?? null,
    })),
  }));
}

async function botOf(tx: Tx, botId: number): Promise<Bot> {
  const bot = (await listBots(tx)).find(({ id }) => id === botId);
  if (!bot) throw refusal('bot.notFound');
  return bot;
}

export async function createBot(tx: WriteTx, adminId: number, name: string): Promise<Issued> {
  const userId = await createBotUser(tx, name, true);
  await tx.db.insertInto('bots').values({ userId }).execute();
  await audit(tx, adminId, deedOf('bot.created', { bot: { userId } }));
  return {
    token: await issueApiToken(tx, adminId, userId, 'First token'),
    bot: await botOf(tx, userId),
  };
}

export async function deleteBot(tx: WriteTx, adminId: number, userId: number): Promise<void> {
  await botOf(tx, userId);
  await eraseUser(tx, userId);
  await audit(tx, adminId, deedOf('bot.deleted', { id: userId }));
}

export async function addToken(
  tx: WriteTx,
  adminId: number,
  botId: number,
  label: string,
): Promise<Issued> {
  if ((await botOf(tx, botId)).tokens.length >= limits.tokensPerBot) {
    throw refusal('bot.tooManyTokens', { limit: limits.tokensPerBot });
  }
  await audit(tx, adminId, deedOf('token.issued', { bot: { userId: botId } }));
  return { token: await issueApiToken(tx, adminId, botId, label), bot: await botOf(tx, botId) };
}

export async function revokeToken(
  tx: WriteTx,
  adminId: number,
  botId: number,
  tokenId: number,
): Promise<void> {
  if (!(await botOf(tx, botId)).tokens.some(({ id }) => id === tokenId))
    throw refusal('token.notFound');
  await endSessions(tx, botId, { only: tokenId });
  await audit(tx, adminId, deedOf('token.revoked', { bot: { userId: botId } }));
}

/** The audit log says so, since a program stops working with its token. */
export async function endTokens(tx: WriteTx, issuerIds: number[]): Promise<void> {
  const issuer = issuerOf('apiTokens', 'sessionId', ['bot.created', 'token.issued']);
  const tokens = await tx.db
    .selectFrom('apiTokens')
    .innerJoin('sessions', 'sessions.id', 'sessionId')
    .select(['sessionId', 'userId', issuer.as('madeBy')])
    .where(issuer, '=', anyOf(issuerIds))
    .execute();
  for (const { sessionId, userId, madeBy } of tokens) {
    await endSessions(tx, userId, { only: sessionId });
    await audit(tx, madeBy, deedOf('token.ended', { bot: { userId } }));
  }
}
