import { type FeedEvent, writeIcs } from '@rookery/calendar/ics';
import { type EventKind, limits } from '@rookery/protocol';
import { filterInSlices, mapInSlices, refusal, type Tx, word } from '../../platform/index.ts';
import { loadWorkspace } from '../../workspace/index.ts';
import { childNamesAt, isFamilyInvited, type Viewer, visibleEvents } from '../access.ts';
import { DAY, dateOf, type EventDate, type StoredEvent } from '../event.ts';
import { loadTypes } from '../event-types.ts';
import { requireDate } from '../locate.ts';
import { matchLinesOf } from '../match-details.ts';
import { patternDate } from '../target.ts';

/** Calendar apps have no fields for a match, so its details lead the description. */
function descriptionOf(date: EventDate): string {
  const details = matchLinesOf(date).map(word).join('\n');
  return [details, date.description].filter(Boolean).join('\n\n');
}

function toFeedEvent(event: StoredEvent & { updatedAt: Date }, types: EventKind[]): FeedEvent {
  const nameOf = (typeId?: number): string | undefined =>
    types.find(({ id }) => id === typeId)?.name;
  const description = descriptionOf(patternDate(event));
  const ownDescription = (recurrenceId: string): string | undefined => {
    const date = dateOf(event, recurrenceId);
    const own = date && descriptionOf(date);
    return own === description ? undefined : own;
  };
  return {
    ...event,
    description,
    sequence: event.version,
    category: nameOf(event.typeId),
    exceptions: event.exceptions.map((own) => ({
      ...own,
      description: ownDescription(own.recurrenceId),
      category: nameOf(own.typeId),
    })),
  };
}

/** A guardian's calendar says which of their children an event is for. */
function namingChildren(event: FeedEvent, names: string[]): FeedEvent {
  if (names.length === 0) return event;
  const named = (title: string): string => `${title} (${names.join(', ')})`;
  const exceptions = event.exceptions?.map((own) =>
    own.title ? { ...own, title: named(own.title) } : own,
  );
  return { ...event, title: named(event.title), exceptions };
}

export async function feedFile(
  tx: Tx,
  viewer: Viewer,
  onlyInvited: boolean,
): Promise<Iterable<string>> {
  const now = new Date();
  const [{ name }, types, events] = await Promise.all([
    loadWorkspace(tx),
    loadTypes(tx),
    visibleEvents(tx, viewer)
      .where('lastAt', '>=', new Date(now.getTime() - limits.feedDays * DAY))
      .orderBy('id')
      .execute(),
  ]);
  const listed = await filterInSlices(
    events,
    (event) => !onlyInvited || isFamilyInvited(viewer, event) || event.createdBy === viewer.userId,
  );
  const entries = await mapInSlices(listed, (event) =>
    namingChildren(toFeedEvent(event, types), childNamesAt(viewer, event)),
  );
  return writeIcs(entries, { now, name });
}

export async function eventFile(
  tx: Tx,
  viewer: Viewer,
  eventId: number,
  recurrenceId?: string,
): Promise<{ title: string; text: Iterable<string> }> {
  const [types, stored] = await Promise.all([
    loadTypes(tx),
    visibleEvents(tx, viewer).where('id', '=', eventId).executeTakeFirst(),
  ]);
  if (!stored) throw refusal('event.notFound');
  const alone = recurrenceId !== undefined &&
    stored.rrule !== null && {
      ...requireDate(stored, recurrenceId),
      uid: `${stored.uid}-${recurrenceId}`,
      rrule: null,
      exceptions: [],
    };
  const event = { ...stored, ...alone };
  return { title: event.title, text: writeIcs([toFeedEvent(event, types)], { now: new Date() }) };
}
