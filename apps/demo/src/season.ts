import { addDays, addMinutes, toLocal } from '@rookery/calendar';
import type { AnswerStatus, NewEvent, ScheduledEvent } from '@rookery/protocol';
import type { Club, Person } from './club.ts';

const { timeZone } = Intl.DateTimeFormat().resolvedOptions();

const day = (fromToday: number): string =>
  addDays(toLocal(new Date(), timeZone).slice(0, 10), fromToday);

export function at(fromToday: number, time: string, minutes: number) {
  const start = `${day(fromToday)}T${time}`;
  return { start, end: addMinutes(start, minutes), timeZone };
}

export async function plan({ api }: Person, body: NewEvent): Promise<ScheduledEvent> {
  return (await api('POST /api/schedule/events', { body })).event;
}

/** A new event cannot start in the past, but an edit can put it there. */
async function planSince(person: Person, { start, end, rrule, ...rest }: NewEvent): Promise<void> {
  const { id } = await plan(person, { ...rest, ...at(2, '12:00', 60) });
  await person.api('PATCH /api/schedule/events/:id', {
    params: { id },
    body: { start, end, rrule },
  });
}

export async function answer(
  event: ScheduledEvent,
  status: AnswerStatus,
  people: Person[],
  note?: string,
): Promise<void> {
  const answers = [{ eventId: event.id, recurrenceId: event.start, status, note }];
  for (const { api } of people) await api('PUT /api/schedule/answers', { body: { answers } });
}

/** The fixtures that were agreed before the story begins, from some weeks ago to some ahead. */
export async function planSeason({ people: { maya }, gameId, practiceId }: Club): Promise<void> {
  const { type: social } = await maya.api('POST /api/schedule/types', {
    body: { name: 'Social', colour: '#a142f4', minutes: 180 },
  });
  const home = 'Riverside Park';
  const weekly = { typeId: practiceId, rrule: 'FREQ=WEEKLY' };
  const season: NewEvent[] = [
    { ...weekly, title: 'Open training', location: home, ...at(-35, '18:30', 90) },
    { ...weekly, title: 'Fitness circuit', location: 'Sports hall', ...at(-31, '19:00', 60) },
    { typeId: gameId, title: 'Away at Oakfield', location: 'Oakfield', ...at(-19, '14:00', 120) },
    { typeId: gameId, title: 'Home to Harbour FC', location: home, ...at(-12, '14:00', 120) },
    { typeId: gameId, title: 'Home to Kingsmead', location: home, ...at(-5, '15:00', 120) },
    { title: 'Committee meeting', location: 'Clubhouse', ...at(-2, '19:30', 60) },
    { title: 'Kit collection', location: 'Clubhouse', ...at(0, '17:30', 90) },
    { typeId: social.id, title: 'Quiz night', location: 'Clubhouse', ...at(6, '19:30', 150) },
    { title: 'Coast tournament', location: 'Seaview', start: day(9), end: day(12), timeZone },
    { typeId: gameId, title: 'Home to Northgate', location: home, ...at(16, '14:00', 120) },
  ];
  for (const event of season) {
    await (event.start < day(1) ? planSince(maya, event) : plan(maya, event));
  }
}
