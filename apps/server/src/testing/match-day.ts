import type { EventDetail, NewEvent, ScheduledEvent } from '@rookery/protocol';
import type { Club } from './club.ts';
import type { Person } from './person.ts';
import { plan } from './schedule.ts';

/** Bea coaches a team in which Chidi and Dana play, and schedules a match for it. */
export async function matchOf(
  { admin, bea, chidi, dana }: Club,
  fields: Partial<NewEvent> = {},
): Promise<{ teamId: number; match: ScheduledEvent }> {
  const body = { name: 'Under 12', memberIds: [chidi.id, dana.id], coachIds: [bea.id] };
  const teamId = (await admin.api('POST /api/user-groups', { body })).userGroup.id;
  const match = await plan(bea, {
    title: 'Match',
    userGroupIds: [teamId],
    tracksAvailability: true,
    ...fields,
  });
  return { teamId, match };
}

export function detailOf(
  person: Person,
  { id }: { id: number },
  recurrenceId?: string,
): Promise<EventDetail> {
  return person.api('GET /api/schedule/events/:id', { params: { id }, query: { recurrenceId } });
}
