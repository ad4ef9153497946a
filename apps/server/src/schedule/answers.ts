import type { Selectable } from 'kysely';
import { anyOf, groupInSlices, type Tables, type Tx } from '../platform/index.ts';
import { type EventDate, keyOf } from './event.ts';

export type Answer = Omit<Selectable<Tables['answers']>, 'tenantId'>;

/** Reads the answers to these dates in one query, each date's in order of their turn. */
export async function loadAnswers(
  { db }: Tx,
  dates: EventDate[],
): Promise<(date: EventDate) => Answer[]> {
  const rows = await db
    .selectFrom('answers')
    .selectAll()
    .where('eventId', '=', anyOf([...new Set(dates.map((date) => date.event.id))]))
    .where('recurrenceId', '=', anyOf([...new Set(dates.map((date) => date.recurrenceId))]))
    .orderBy('turn')
    .execute();
  const byDate = await groupInSlices(rows, (row) => keyOf(row.eventId, row.recurrenceId));
  return (date) => byDate.get(keyOf(date.event.id, date.recurrenceId)) ?? [];
}

/** Clients are told who gave an answer only where that was someone else. */
export function givenByOther({ userId, answeredBy }: Pick<Answer, 'userId' | 'answeredBy'>): {
  answeredBy?: number;
} {
  return answeredBy === null || answeredBy === userId ? {} : { answeredBy };
}
