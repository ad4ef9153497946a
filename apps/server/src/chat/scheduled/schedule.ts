import { randomUUID } from 'node:crypto';
import { limits, type Parsed, type ScheduledMessage } from '@rookery/protocol';
import type { Selectable } from 'kysely';
import { json, refusal, type Tables, type Tx, type WriteTx } from '../../platform/index.ts';
import { membershipOf, postingRefusal } from '../conversations/access.ts';
import { sendDue, tellAuthor } from './send-due.ts';

type Row = Selectable<Tables['scheduledMessages']>;

const DAY_MS = 86_400_000;

function present({ id, groupId, draft, sendAt, refusal }: Row): ScheduledMessage {
  return { ...draft, id, groupId, sendAt: sendAt.toISOString(), refusal: refusal ?? undefined };
}

function withinReach(sendAt: string): Date {
  const time = new Date(sendAt);
  if (time.getTime() <= Date.now() + limits.scheduledDays * DAY_MS) return time;
  throw refusal('scheduled.tooFarAhead', { days: limits.scheduledDays });
}

function book(tx: WriteTx, row: Row): ScheduledMessage {
  tx.enqueue(sendDue, { id: row.id, sendAt: row.sendAt.getTime() }, { startAfter: row.sendAt });
  tellAuthor(tx, row.userId);
  return present(row);
}

function rowsOf({ db }: Tx, userId: number): Promise<Row[]> {
  return db
    .selectFrom('scheduledMessages')
    .selectAll()
    .where('userId', '=', userId)
    .orderBy('sendAt')
    .orderBy('id')
    .execute();
}

export async function listScheduled(tx: Tx, userId: number): Promise<ScheduledMessage[]> {
  return (await rowsOf(tx, userId)).map(present);
}

/** It refuses what is plain already. All the rules of sending apply when the time comes. */
export async function scheduleMessage(
  tx: WriteTx,
  userId: number,
  body: Parsed<'POST /api/scheduled-messages', 'body'>,
): Promise<ScheduledMessage> {
  const { groupId, clientId, content, replyToId, threadId, alsoInConversation } = body;
  const [me, waiting] = await Promise.all([membershipOf(tx, userId, groupId), rowsOf(tx, userId)]);
  const first = waiting.find((row) => row.clientId === clientId);
  if (first) return present(first);
  const refused = postingRefusal(me);
  if (refused) throw refused;
  if (waiting.length >= limits.scheduledMessages) {
    throw refusal('scheduled.tooMany', { max: limits.scheduledMessages });
  }
  const sendAt = withinReach(body.sendAt);
  if (sendAt.getTime() < Date.now()) throw refusal('scheduled.inThePast');

  const draft = {
    content,
    replyToId: replyToId ?? undefined,
    threadId: threadId ?? undefined,
    alsoInConversation,
  };
  const row = await tx.db
    .insertInto('scheduledMessages')
    .values({
      id: tx.nextId(),
      userId,
      groupId,
      clientId: clientId ?? randomUUID(),
      draft: json(draft),
      sendAt,
    })
    .returningAll()
    .executeTakeFirstOrThrow();
  return book(tx, row);
}

export async function reschedule(
  tx: WriteTx,
  userId: number,
  id: number,
  sendAt: string,
): Promise<ScheduledMessage> {
  const row = await tx.db
    .updateTable('scheduledMessages')
    .set({ sendAt: new Date(Math.max(+withinReach(sendAt), Date.now())), refusal: null })
    .where('id', '=', id)
    .where('userId', '=', userId)
    .returningAll()
    .executeTakeFirstOrThrow(() => refusal('scheduled.notFound'));
  return book(tx, row);
}

export async function unschedule(tx: WriteTx, userId: number, id: number): Promise<void> {
  await tx.db
    .deleteFrom('scheduledMessages')
    .where('id', '=', id)
    .where('userId', '=', userId)
    .returning('id')
    .executeTakeFirstOrThrow(() => refusal('scheduled.notFound'));
  tellAuthor(tx, userId);
}
