import type { ApiError, Phrase } from '@rookery/protocol';
import { sql } from 'kysely';
import { type Config, phraseOf, refusal, type Tx } from '../platform/index.ts';
import { loadQuotas, type Room } from './quotas.ts';
import { mailTodayIn, today } from './usage.ts';

/** `advice` is a whole sentence that tells the reader what to do next. */
function tooMuchMail(limit: number, advice: Phrase = phraseOf('quota.mailResumes')): ApiError {
  return refusal('quota.mailExceeded', { limit, advice });
}

/** Returns nothing if there is no limit. */
export async function roomForMail(
  tx: Tx,
  config: Config,
  advice?: Phrase,
): Promise<Room | undefined> {
  const { mailPerDay: limit } = await loadQuotas(tx, config);
  if (limit === null) return undefined;
  const { sent } = await tx.db
    .selectNoFrom(mailTodayIn(tx.tenantId).as('sent'))
    .executeTakeFirstOrThrow();
  return { places: Math.max(0, limit - sent), refusal: tooMuchMail(limit, advice) };
}

/** What to tell someone who asks for a mail, if today's are used up. */
export async function mailRefusal(
  tx: Tx,
  config: Config,
  advice?: Phrase,
): Promise<ApiError | undefined> {
  const room = await roomForMail(tx, config, advice);
  return room?.places === 0 ? room.refusal : undefined;
}

/**
 * Counts a mail that is about to go, and returns its day. The row stays locked until the commit, so
 * nodes take turns, and a refusal rolls the count back.
 */
export async function spendMail(tx: Tx, config: Config): Promise<number> {
  const { mailPerDay: limit } = await loadQuotas(tx, config);
  const { day, sent } = await tx.db
    .insertInto('mailCounts')
    .values({ day: today, sent: 1 })
    .onConflict((old) =>
      old.column('tenantId').doUpdateSet({
        day: sql`greatest(mail_counts.day, excluded.day)`,
        sent: sql`case when mail_counts.day < excluded.day then 1 else mail_counts.sent + 1 end`,
      }),
    )
    .returning(['day', 'sent'])
    .executeTakeFirstOrThrow();
  if (limit !== null && sent > limit) throw tooMuchMail(limit);
  return day;
}

/** Takes back a mail that did not go, so that the retries of an outage use up nothing. */
export async function refundMail({ db }: Tx, day: number): Promise<void> {
  await db
    .updateTable('mailCounts')
    .set((eb) => ({ sent: eb('sent', '-', 1) }))
    .where('day', '=', day)
    .execute();
}
