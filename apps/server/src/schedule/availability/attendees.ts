import type { Attendee } from '@rookery/protocol';
import {
  filterInSlices,
  mapInSlices,
  refusal,
  sortInSlices,
  type Tx,
} from '../../platform/index.ts';
import { answersFor, eventOf, isInvited, runsEvent, seesAnswers, type Viewer } from '../access.ts';
import { givenByOther, loadAnswers } from '../answers.ts';
import { loadParticipants, type Participant } from '../audience.ts';
import type { EventDate } from '../event.ts';
import { requireDate } from '../locate.ts';

export type NamedAttendee = Attendee & Pick<Participant, 'firstName' | 'lastName'>;

const alphabet = new Intl.Collator('en');

/** Someone with a single name is filed under it. */
function byLastName(a: Participant, b: Participant): number {
  const family = alphabet.compare(a.lastName || a.firstName, b.lastName || b.firstName);
  return family || alphabet.compare(a.firstName, b.firstName) || a.userId - b.userId;
}

export async function trackedDateOf(
  tx: Tx,
  viewer: Viewer,
  eventId: number,
  recurrenceId: string,
): Promise<EventDate> {
  const event = await eventOf(tx, viewer, eventId);
  if (!event.tracksAvailability) throw refusal('answerList.notFound');
  if (!seesAnswers(viewer, event)) throw refusal('answerList.inviteesOnly');
  return requireDate(event, recurrenceId);
}

/** As `trackedDateOf`, for what only the event's coaches and managers may do. */
export async function trackedDateRunBy(
  tx: Tx,
  viewer: Viewer,
  eventId: number,
  recurrenceId: string,
): Promise<EventDate> {
  const date = await trackedDateOf(tx, viewer, eventId, recurrenceId);
  if (!runsEvent(viewer, date.event)) throw refusal('team.coachesOnly');
  return date;
}

/**
 * Lists all who answered or are invited, by last name, and after them the waiting list in its
 * order.
 */
export async function loadAttendees(tx: Tx, date: EventDate): Promise<NamedAttendee[]> {
  const answers = (await loadAnswers(tx, [date]))(date);
  const answerOf = new Map(answers.map((answer) => [answer.userId, answer]));
  const people = await loadParticipants(tx, [date.event], [...answerOf.keys()]);
  const turnOf = ({ userId }: Participant): number => {
    const answer = answerOf.get(userId);
    return answer?.standing === 'waiting' ? answer.turn : 0;
  };
  const listed = await filterInSlices(
    people,
    (each) => answerOf.has(each.userId) || (each.isActive && isInvited(each, date.event)),
  );
  const sorted = await sortInSlices(listed, (a, b) => turnOf(a) - turnOf(b) || byLastName(a, b));
  return mapInSlices(sorted, ({ userId, firstName, lastName }) => {
    const { standing = null, note = '', answeredBy = null } = answerOf.get(userId) ?? {};
    return { userId, firstName, lastName, standing, note, ...givenByOther({ userId, answeredBy }) };
  });
}

export function attendeesFor(viewer: Viewer, date: EventDate, attendees: Attendee[]): Attendee[] {
  const seesAll = runsEvent(viewer, date.event);
  return attendees
    .filter(({ standing }) => seesAll || standing !== null)
    .map(({ userId, standing, note, answeredBy }) =>
      seesAll || answersFor(viewer, userId)
        ? { userId, standing, note, answeredBy }
        : { userId, standing, note: '' },
    );
}
