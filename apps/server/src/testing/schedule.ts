import { toLocal } from '@rookery/calendar';
import type {
  AnswerStatus,
  EditTarget,
  EventChanges,
  NewEvent,
  Occurrence,
  ScheduledEvent,
} from '@rookery/protocol';
import type { Club } from './club.ts';
import type { Person } from './person.ts';

/** An event cannot be made in the past, so fixed dates lie far ahead. 6 May 2087 is a Tuesday. */
export const practice = {
  title: 'Practice',
  start: '2087-05-06T18:00',
  end: '2087-05-06T19:30',
  timeZone: 'Europe/Berlin',
};

/** An hour that begins so many minutes from now. */
export function inMinutes(minutes: number): Pick<NewEvent, 'start' | 'end' | 'timeZone'> {
  const at = (later: number): string => toLocal(new Date(Date.now() + later * 60_000), 'UTC');
  return { start: at(minutes), end: at(minutes + 60), timeZone: 'UTC' };
}

export async function squadOf(
  club: Club,
  ...members: Person[]
): Promise<{ id: number; groupId: number }> {
  const body = {
    name: `Squad ${members.map(({ id }) => id)}`.slice(0, 80),
    memberIds: members.map(({ id }) => id),
  };
  return (await club.admin.api('POST /api/user-groups', { body })).userGroup;
}

export async function plan(
  person: Person,
  fields: Partial<NewEvent> = {},
): Promise<ScheduledEvent> {
  return (await person.api('POST /api/schedule/events', { body: { ...practice, ...fields } }))
    .event;
}

export async function change(
  person: Person,
  id: number,
  body: EventChanges,
  query: EditTarget = {},
): Promise<ScheduledEvent> {
  return (await person.api('PATCH /api/schedule/events/:id', { params: { id }, query, body }))
    .event;
}

/** By default, all of 2087. */
export async function listed(person: Person, query = {}): Promise<Occurrence[]> {
  const year = { from: '2087-01-01T00:00:00Z', to: '2088-01-01T00:00:00Z' };
  return (await person.api('GET /api/schedule/occurrences', { query: { ...year, ...query } }))
    .occurrences;
}

export async function say(
  person: Person,
  status: AnswerStatus | null,
  event: { id: number; start: string },
  { recurrenceId = event.start, note }: { recurrenceId?: string; note?: string } = {},
): Promise<string | undefined> {
  const answers = [{ eventId: event.id, recurrenceId, status, note }];
  const { occurrences } = await person.api('PUT /api/schedule/answers', { body: { answers } });
  return occurrences[0]?.availability?.mine?.standing;
}

/** The titles in someone's inbox, oldest first. */
export async function noticesOf(club: Club, person: Person): Promise<string[]> {
  const rows = await club.node.platform.database.read(club.tenant.id, ({ db }) =>
    db
      .selectFrom('notices')
      .select('title')
      .where('userId', '=', person.id)
      .orderBy('id')
      .execute(),
  );
  return rows.map(({ title }) => title);
}
