import { ApiError, type Bot, limits, mention, notFound } from '@rookery/protocol';
import { audit } from '../audit/audit.ts';
import { endSessions } from '../auth/sessions.ts';
import type { WriteTx } from '../platform/changes/write-tx.ts';
import type { Tx } from '../platform/database/database.ts';
import { createUsers } from '../users/create.ts';
import { eraseUser } from '../users/erase.ts';
import { fullName } from '../users/load.ts';
import { issueApiToken } from './api-tokens.ts';

interface Issued {
  bot: Bot;
  token: string;
}

/** It has no password, and an address that no mail can reach. */
export async function createBotUser(
  tx: WriteTx,
  name: string,
  acceptsDirect: boolean,
): Promise<number> {
  const id = tx.nextId();
  const email = `bot-${crypto.randomUUID()}@bots.invalid`;
  await createUsers(tx, [
    { id, email, firstName: name, role: 'member', isBot: true, acceptsDirect },
  ]);
  return id;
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
  if (!bot) throw notFound('bot');
  return bot;
}

export async function createBot(tx: WriteTx, adminId: number, name: string): Promise<Issued> {
  const userId = await createBotUser(tx, name, true);
  await tx.db.insertInto('bots').values({ userId }).execute();
  await audit(tx, adminId, 'bot.created', `made the bot ${mention(userId)}`);
  return { token: await issueApiToken(tx, userId, 'First token'), bot: await botOf(tx, userId) };
}

export async function deleteBot(tx: WriteTx, adminId: number, userId: number): Promise<void> {
  await botOf(tx, userId);
  await eraseUser(tx, userId);
  await audit(tx, adminId, 'bot.deleted', `deleted the bot with the id ${userId}`);
}

export async function addToken(
  tx: WriteTx,
  adminId: number,
  botId: number,
  label: string,
): Promise<Issued> {
  if ((await botOf(tx, botId)).tokens.length >= limits.tokensPerBot) {
    throw new ApiError('CONFLICT', `A bot can have at most ${limits.tokensPerBot} tokens.`);
  }
  await audit(tx, adminId, 'token.issued', `made an API token for ${mention(botId)}`);
  return { token: await issueApiToken(tx, botId, label), bot: await botOf(tx, botId) };
}

export async function revokeToken(
  tx: WriteTx,
  adminId: number,
  botId: number,
  tokenId: number,
): Promise<void> {
  if (!(await botOf(tx, botId)).tokens.some(({ id }) => id === tokenId)) throw notFound('token');
  await endSessions(tx, botId, { only: tokenId });
  await audit(tx, adminId, 'token.revoked', `revoked an API token of ${mention(botId)}`);
}
