import { endpoints, limits } from '@rookery/protocol';
import type { Product } from '../../contenders.ts';
import { connectAsSuperuser } from '../../postgres.ts';
import { type Ask, requireCount, type Timed, times } from './drive.ts';
import { dateIn } from './schedule.ts';

const ANSWERS_PER_DATE = 400;
const TITLE = 'Answered by many';

/** Straight into the table, since so many answers would take minutes through the API. */
async function fillAnswers(product: Product, recurrenceIds: string[]): Promise<void> {
  const client = await connectAsSuperuser(product);
  try {
    await client.query(
      `insert into answers (tenant_id, event_id, recurrence_id, user_id, standing, note, turn)
       select events.tenant_id, events.id, date, person.id, 'waiting', '', person.id
       from events, unnest($1::text[]) as date, lateral (
         select id from users where tenant_id = events.tenant_id order by id desc limit $2) as person
       where title = $3`,
      [recurrenceIds, ANSWERS_PER_DATE, TITLE],
    );
    await client.query('analyze answers');
  } finally {
    await client.end();
  }
}

/** As many dates as one request may answer, each with a long waiting list. */
export async function driveAnswers(timed: Timed, ask: Ask, product: Product): Promise<void> {
  const dates = times(limits.answersPerRequest, (day) => `${dateIn(day + 5)}T13:00`);
  const made = await ask('POST /api/schedule/events', {
    ...{ title: TITLE, start: dates[0], end: dates[0], timeZone: 'UTC', rrule: 'FREQ=DAILY' },
    ...{ tracksAvailability: true, capacity: 1 },
  });
  const { id } = endpoints['POST /api/schedule/events'].reply.parse(JSON.parse(made)).event;
  await fillAnswers(product, dates);

  const answers = dates.map((recurrenceId) => ({ eventId: id, recurrenceId, status: 'going' }));
  const given = await timed('answers: join waiting lists', () =>
    ask('PUT /api/schedule/answers', { answers }),
  );
  requireCount(given, `"waiting":${ANSWERS_PER_DATE}`, dates.length);
  await timed('answers: more places', () =>
    ask(`PATCH /api/schedule/events/${id}`, { capacity: 20 }),
  );
}
