import type { Availability, Occurrence, ScheduledEvent } from '@rookery/protocol';
import { sql } from 'kysely';
import { anyOf, groupInSlices, mapInSlices, type Tx } from '../platform/index.ts';
import {
  childNamesAt,
  invitedChildren,
  isFamilyInvited,
  isInvited,
  seesAnswers,
  type Viewer,
} from './access.ts';
import { type Answer, givenByOther } from './answers.ts';
import { deadlineOf, type EventDate, keyOf, type StoredEvent } from './event.ts';

export function presentEvent(event: StoredEvent): ScheduledEvent {
  const { id, version, createdBy, cancelled, title, location, description, typeId } = event;
  const { start, end, timeZone, rrule, userGroupIds, isPrivate } = event;
  const { tracksAvailability, capacity, deadlineMinutes, reminderMinutes } = event;
  const { meetMinutes, opponent, homeOrAway, kit, result, cancelReason } = event;
  return {
    ...{ id, version, createdBy, cancelled, title, location, description, typeId },
    ...{ start, end, timeZone, rrule, userGroupIds, isPrivate },
    ...{ tracksAvailability, capacity, deadlineMinutes, reminderMinutes },
    ...{ meetMinutes, opponent, homeOrAway, kit, result, cancelReason },
  };
}

type FamilyAnswer = Pick<Answer, 'userId' | 'standing' | 'note' | 'answeredBy'>;

/** Counts the answers to all these dates in one query, and finds those of the viewer's family. */
async function loadAvailability(
  { db }: Tx,
  viewer: Viewer,
  dates: EventDate[],
): Promise<(date: EventDate) => Availability | null> {
  const tracked = dates.filter((date) => seesAnswers(viewer, date.event));
  const ids = [...new Set(tracked.map((date) => date.recurrenceId))].sort();
  const familyIds = [viewer, ...viewer.children].map(({ userId }) => userId);
  const ofFamily = sql<FamilyAnswer[] | null>`json_agg(json_build_object(
    'userId', user_id, 'standing', standing, 'note', note, 'answeredBy', answered_by)
  ) filter (where user_id = ${anyOf(familyIds)})`;
  const tallies = await db
    .selectFrom('answers')
    .select(['eventId', 'recurrenceId', 'standing', sql<number>`count(*)`.as('count')])
    .select(ofFamily.as('ofFamily'))
    .where('eventId', '=', anyOf([...new Set(tracked.map((date) => date.event.id))]))
    .where((eb) => eb.between('recurrenceId', ids[0] ?? '', ids.at(-1) ?? ''))
    .groupBy(['eventId', 'recurrenceId', 'standing'])
    .execute();
  const byDate = await groupInSlices(tallies, (row) => keyOf(row.eventId, row.recurrenceId));
  return (date) => {
    if (!seesAnswers(viewer, date.event)) return null;
    const deadline = deadlineOf(date);
    const rows = byDate.get(keyOf(date.event.id, date.recurrenceId)) ?? [];
    const answers = rows.flatMap((row) => row.ofFamily ?? []);
    function answerOf(userId: number): Availability['mine'] {
      const found = answers.find((answer) => answer.userId === userId);
      return found ? { standing: found.standing, note: found.note, ...givenByOther(found) } : null;
    }
    const children = invitedChildren(viewer, date.event).map(({ userId, firstName: name }) => ({
      userId,
      name,
      answer: answerOf(userId),
    }));
    const availability: Availability = {
      isInvited: isInvited(viewer, date.event),
      capacity: date.capacity,
      deadlineAt: deadline === null ? null : new Date(deadline).toISOString(),
      counts: { going: 0, maybe: 0, notGoing: 0, waiting: 0 },
      mine: answerOf(viewer.userId),
      ...(children.length > 0 && { children }),
    };
    for (const row of rows) availability.counts[row.standing] = row.count;
    return availability;
  };
}

function toOccurrence(
  viewer: Viewer,
  date: EventDate,
  availability: Availability | null,
): Occurrence {
  const { event, recurrenceId, allDay, start, end, startAt, endAt } = date;
  const { cancelled, title, location, typeId } = date;
  const { meetMinutes, opponent, homeOrAway, kit, result, cancelReason } = date;
  const { id: eventId, rrule, isPrivate, userGroupIds } = event;
  const childNames = childNamesAt(viewer, event);
  return {
    eventId,
    recurrenceId,
    allDay,
    start,
    end,
    startAt,
    endAt,
    cancelled,
    title,
    location,
    typeId,
    repeats: rrule !== null,
    isPrivate,
    ...(childNames.length > 0 && { childNames }),
    userGroupIds,
    isMine: isFamilyInvited(viewer, event) || event.createdBy === viewer.userId,
    meetMinutes,
    opponent,
    homeOrAway,
    kit,
    result,
    cancelReason,
    availability,
  };
}

export async function presentDates(
  tx: Tx,
  viewer: Viewer,
  dates: EventDate[],
): Promise<Occurrence[]> {
  const availabilityOf = await loadAvailability(tx, viewer, dates);
  return mapInSlices(dates, (date) => toOccurrence(viewer, date, availabilityOf(date)));
}
