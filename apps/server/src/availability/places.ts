import { sql } from 'kysely';
import { notify } from '../notifications/notify.ts';
import type { WriteTx } from '../platform/changes/write-tx.ts';
import { anyOf } from '../platform/database/tables.ts';
import type { Answer } from '../schedule/answers.ts';
import { audienceAmong, type Participant } from '../schedule/audience.ts';
import { type EventDate, isOver } from '../schedule/event.ts';
import { newsOf } from '../schedule/news.ts';

/** The answers to one date, as they are stored and as they should be. */
export interface Update {
  date: EventDate;
  before: Answer[];
  after: Answer[];
}

/** Gives the free places to those who have waited longest. Nobody who has a place loses it. */
function withPlacesFilled({ date, after }: Update, suspendedIds: number[]): Answer[] {
  const going = after.filter(({ standing }) => standing === 'going').length;
  let free = (date.capacity ?? Number.POSITIVE_INFINITY) - going;
  const isNext = ({ standing, userId }: Answer): boolean =>
    standing === 'waiting' && (date.capacity === null || !suspendedIds.includes(userId));
  return after
    .toSorted((a, b) => a.turn - b.turn)
    .map((answer) => (isNext(answer) && free-- > 0 ? { ...answer, standing: 'going' } : answer));
}

async function suspendedAmongWaiting({ db }: WriteTx, updates: Update[]): Promise<number[]> {
  const waitingIds = updates
    .flatMap(({ date, after }) => (date.capacity === null ? [] : after))
    .flatMap(({ standing, userId }) => (standing === 'waiting' ? userId : []));
  if (waitingIds.length === 0) return [];
  const rows = await db
    .selectFrom('users')
    .select('id')
    .where('id', '=', anyOf(waitingIds))
    .where('status', '=', 'suspended')
    .execute();
  return rows.map(({ id }) => id);
}

function without(answers: Answer[], others: Answer[]): Answer[] {
  const excluded = new Set(others);
  return answers.filter((answer) => !excluded.has(answer));
}

async function replaceRows(
  { db, tenantId }: WriteTx,
  old: Answer[],
  fresh: Answer[],
): Promise<void> {
  const rowsOf = (answers: Answer[]): unknown => sql`
    json_to_recordset(${JSON.stringify(answers)}) as given (
      "eventId" bigint, "recurrenceId" text, "userId" bigint, standing text, note text, turn bigint)`;
  await Promise.all([
    sql`
      delete from answers using ${rowsOf(old)} where tenant_id = ${tenantId}
        and (event_id, recurrence_id, user_id) = ("eventId", "recurrenceId", "userId")
    `.execute(db),
    sql`
      insert into answers (event_id, recurrence_id, user_id, standing, note, turn)
      select * from ${rowsOf(fresh)}
    `.execute(db),
  ]);
}

async function tellMovedUp(tx: WriteTx, { date, before, after }: Update): Promise<number[]> {
  if (date.cancelled || isOver(date)) return [];
  const waited = new Set(
    before.filter((each) => each.standing === 'waiting').map((each) => each.userId),
  );
  const movedUp = after.filter((each) => each.standing === 'going' && waited.has(each.userId));
  return notify(tx, {
    ...newsOf(date, 'waitlist', 'You have a place:', tx.nextId()),
    userIds: movedUp.map(({ userId }) => userId),
  });
}

/** Every change of answers ends here, where waiting lists move up. The tenant's lock orders them. */
export async function saveAnswers(
  tx: WriteTx,
  people: Participant[],
  wanted: Update[],
): Promise<void> {
  const suspendedIds = await suspendedAmongWaiting(tx, wanted);
  const updates = wanted
    .map((update) => ({ ...update, after: withPlacesFilled(update, suspendedIds) }))
    .filter(
      ({ before, after }) => before.length !== after.length || without(after, before).length > 0,
    );
  if (updates.length === 0) return;
  await replaceRows(
    tx,
    updates.flatMap(({ before, after }) => without(before, after)),
    updates.flatMap(({ before, after }) => without(after, before)),
  );
  await Promise.all(updates.map((update) => tellMovedUp(tx, update)));
  for (const event of new Set(updates.map(({ date }) => date.event))) {
    tx.emit('availability:changed', audienceAmong(people, [event]), event.id);
  }
}
