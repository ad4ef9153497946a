import { sql } from 'kysely';
import { type Database, hashOfSecret, newSecret, type WriteTx } from '../../platform/index.ts';
import type { Claims } from '../tokens.ts';

/** Tells it from a JWT, and lets secret scanners spot one. */
const PREFIX = 'rookery_';

export function isApiToken(token: string): boolean {
  return token.startsWith(PREFIX);
}

/** A token is a session, so whatever ends sessions revokes it. */
export async function issueApiToken(
  tx: WriteTx,
  issuerId: number,
  userId: number,
  label: string,
): Promise<string> {
  const token = PREFIX + newSecret();
  const sessionId = tx.nextId();
  await tx.db.insertInto('sessions').values({ id: sessionId, userId, device: 'program' }).execute();
  await tx.db
    .insertInto('apiTokens')
    .values({ sessionId, issuerId, label, hash: hashOfSecret(token) })
    .execute();
  return token;
}

/** Also notes the use, which is cheap because a node asks about a token once a minute. */
export function holderOfApiToken(
  database: Database,
  tenantId: number,
  token: string,
): Promise<Claims | undefined> {
  return database.transact(tenantId, ({ db }) =>
    db
      .updateTable('apiTokens')
      .from('sessions')
      .set({ lastUsedAt: sql`now()` })
      .whereRef('sessions.id', '=', 'sessionId')
      .where('hash', '=', hashOfSecret(token))
      .returning(['sessions.tenantId', 'userId', 'sessionId'])
      .executeTakeFirst(),
  );
}
