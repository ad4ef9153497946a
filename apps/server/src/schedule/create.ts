import { randomUUID } from 'node:crypto';
import { checkSeries, isDate, toInstant, toLocal } from '@rookery/calendar';
import { defaultReminderMinutes, type NewEvent, type Outcome } from '@rookery/protocol';
import { refusal, type WriteTx } from '../platform/index.ts';
import { requireAllowed, type Viewer } from './access.ts';
import { announceChange } from './announce.ts';
import { audienceAmong, loadParticipants } from './audience.ts';
import { byCalendar, MINUTE, type StoredEvent } from './event.ts';
import { defaultTypeId } from './event-types.ts';
import { requireDate } from './locate.ts';
import { storeEvents } from './store.ts';

/** Builds a new event, with the defaults for whatever was left out. */
export function draftEvent(
  id: number,
  createdBy: number,
  given: NewEvent & Partial<Outcome> & Pick<StoredEvent, 'typeId' | 'isPrivate'>,
): StoredEvent {
  return {
    id,
    familyId: id,
    uid: randomUUID(),
    version: 1,
    createdBy,
    cancelled: false,
    exceptions: [],
    remindAt: null,
    location: '',
    description: '',
    tracksAvailability: false,
    capacity: null,
    deadlineMinutes: null,
    reminderMinutes: defaultReminderMinutes,
    meetMinutes: null,
    opponent: '',
    homeOrAway: null,
    kit: '',
    result: '',
    cancelReason: '',
    ...given,
    rrule: given.rrule ?? null,
    userGroupIds: [...new Set(given.userGroupIds)],
  };
}

/** The current minute is not yet past, and neither is today for an all-day event. */
function startsInThePast({ start, timeZone }: NewEvent): boolean {
  if (isDate(start)) return start < toLocal(new Date(), timeZone).slice(0, 10);
  return toInstant(start, timeZone).getTime() + MINUTE <= Date.now();
}

export async function createEvent(
  tx: WriteTx,
  viewer: Viewer,
  given: NewEvent,
): Promise<StoredEvent> {
  const event = draftEvent(tx.nextId(), viewer.userId, {
    ...given,
    ...byCalendar(() => checkSeries(given)),
    typeId: given.typeId ?? (await defaultTypeId(tx)),
    isPrivate: given.isPrivate ?? !viewer.manages,
  });
  await requireAllowed(tx, viewer, event);
  if (startsInThePast(event)) throw refusal('event.startsInPast');
  const [people] = await Promise.all([loadParticipants(tx, [event]), storeEvents(tx, [event])]);
  tx.emit('schedule:changed', audienceAmong(people, [event]), 0);
  await announceChange(tx, people, {
    change: 'scheduled',
    actorId: viewer.userId,
    date: requireDate(event, event.start),
    scope: 'all',
    teamIds: event.userGroupIds,
  });
  return event;
}
