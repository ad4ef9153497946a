import { sql } from 'kysely';
import { notifyWithGuardians } from '../../notifications/index.ts';
import { anyOf, forEachInSlices, mapInSlices, Slice, type WriteTx } from '../../platform/index.ts';
import type { Answer } from '../answers.ts';
import { audienceAmong, type Participant } from '../audience.ts';
import { type EventDate, isOver } from '../event.ts';
import { noticeOf } from '../notices.ts';

/** The answers to one date, as they are stored and as they should be. */
export interface Update {
  date: EventDate;
  before: Answer[];
  after: Answer[];
}

/** Gives the free places to those who have waited longest. Nobody who has a place loses it. */
function withPlacesFilled({ date, after }: Update, suspendedIds: Set<number>): Answer[] {
  const going = after.filter(({ standing }) => standing === 'going').length;
  let free = (date.capacity ?? Number.POSITIVE_INFINITY) - going;
  const isNext = ({ standing, userId }: Answer): boolean =>
    standing === 'waiting' && (date.capacity === null || !suspendedIds.has(userId));
  return after
    .toSorted((a, b) => a.turn - b.turn)
    .map((answer) => (isNext(answer) && free-- > 0 ? { ...answer, standing: 'going' } : answer));
}

async function suspendedAmongWaiting({ db }: WriteTx, updates: Update[]): Promise<Set<number>> {
  const waitingIds = new Set<number>();
  await forEachInSlices(updates, ({ date, after }) => {
    if (date.capacity === null) return;
    for (const { standing, userId } of after) if (standing === 'waiting') waitingIds.add(userId);
  });
  if (waitingIds.size === 0) return waitingIds;
  const rows = await db
    .selectFrom('users')
    .select('id')
    .where('id', '=', anyOf([...waitingIds]))
    .where('status', '=', 'suspended')
    .execute();
  return new Set(rows.map(({ id }) => id));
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
  const toJson = async (answers: Answer[]): Promise<string> =>
    `[${(await mapInSlices(answers, (answer) => JSON.stringify(answer))).join()}]`;
  const [oldJson, freshJson] = [await toJson(old), await toJson(fresh)];
  const rowsOf = (json: string): unknown => sql`
    json_to_recordset(${json}) as given (
      "eventId" bigint, "recurrenceId" text, "userId" bigint, standing text, note text, turn bigint,
      "answeredBy" bigint)`;
  await Promise.all([
    sql`
      delete from answers using ${rowsOf(oldJson)} where tenant_id = ${tenantId}
        and (event_id, recurrence_id, user_id) = ("eventId", "recurrenceId", "userId")
    `.execute(db),
    sql`
      insert into answers (event_id, recurrence_id, user_id, standing, note, turn, answered_by)
      select * from ${rowsOf(freshJson)}
    `.execute(db),
  ]);
}

async function notifyMovedUp(tx: WriteTx, { date, before, after }: Update): Promise<number[]> {
  if (date.cancelled || isOver(date)) return [];
  const waited = new Set(
    before.filter((each) => each.standing === 'waiting').map((each) => each.userId),
  );
  const movedUp = after.filter((each) => each.standing === 'going' && waited.has(each.userId));
  return notifyWithGuardians(tx, {
    ...noticeOf(date, 'waitlist', 'eventNotice.waitlist', tx.nextId()),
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
  const compared = await mapInSlices(wanted, (update) => {
    const { before } = update;
    const after = withPlacesFilled(update, suspendedIds);
    return { ...update, after, old: without(before, after), fresh: without(after, before) };
  });
  const updates = compared.filter(({ old, fresh }) => old.length + fresh.length > 0);
  if (updates.length === 0) return;
  await replaceRows(
    tx,
    updates.flatMap(({ old }) => old),
    updates.flatMap(({ fresh }) => fresh),
  );
  const slice = new Slice();
  for (const update of updates) {
    if (slice.isOver) await slice.next();
    await notifyMovedUp(tx, update);
  }
  await forEachInSlices(new Set(updates.map(({ date }) => date.event)), (event) =>
    tx.emit('availability:changed', audienceAmong(people, [event]), event.id),
  );
}
