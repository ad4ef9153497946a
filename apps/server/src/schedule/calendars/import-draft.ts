import { hash } from 'node:crypto';
import { describeRepeat, seriesSpan, toInstant } from '@rookery/calendar';
import type { IcsException } from '@rookery/calendar/ics';
import {
  ApiError,
  type EventImportOptions,
  type EventImportRow,
  type EventKind,
  eventTexts,
  limits,
  matchDetails,
} from '@rookery/protocol';
import { parse, phraseOf, previewed, refusal, word } from '../../platform/index.ts';
import { draftEvent } from '../create.ts';
import type { OwnDate, StoredEvent } from '../event.ts';
import { typeNamed } from '../event-types.ts';
import type { FileRow } from './import-read.ts';

/** A row as the preview shows it, and the event that it would add, as yet without an id. */
export interface Candidate {
  row: EventImportRow;
  event?: StoredEvent;
}

export interface Drafting
  extends Pick<EventImportOptions, 'userGroupIds' | 'isPrivate' | 'tracksAvailability'> {
  userId: number;
  types: [EventKind, ...EventKind[]];
}

const importedDetails = matchDetails.omit({ kit: true });

/** Two events are the same if they have the same title and place, and start together. */
export function fingerprintOf(event: StoredEvent): string {
  const startAt = toInstant(event.start, event.timeZone);
  const parts = [event.title, event.location, startAt, event.start.length, event.rrule !== null];
  return hash('sha256', JSON.stringify(parts).toLowerCase()).slice(0, 32);
}

function oneLine(text: string | null | undefined): string | undefined {
  return text?.replace(/\s*[\r\n]\s*/g, ', ').replaceAll('\t', ' ');
}

/** Invitations can carry pages of small print, which is no reason to leave their event out. */
function shortened(description: string): string {
  return description.slice(0, limits.eventDescriptionCharacters).toWellFormed();
}

function toOwnDate(exception: IcsException, types: EventKind[]): OwnDate {
  const { category, title, location, description, ...times } = exception;
  return {
    ...times,
    ...parse(eventTexts.partial(), {
      title: oneLine(title),
      location: oneLine(location),
      description: typeof description === 'string' ? shortened(description) : undefined,
    }),
    typeId: typeNamed(types, category ?? '')?.id,
  };
}

function toEvent(
  read: NonNullable<FileRow['event']>,
  { opponent, homeOrAway, meetMinutes }: EventImportRow,
  drafting: Drafting,
): StoredEvent {
  const { userId, types, userGroupIds, isPrivate, tracksAvailability } = drafting;
  const { start, end, timeZone, rrule, exceptions = [] } = read;
  if (exceptions.length > limits.changedDates) {
    throw refusal('eventImport.tooManyChangedDates', { most: limits.changedDates });
  }
  const event = draftEvent(0, userId, {
    ...{ start, end, timeZone, rrule, userGroupIds, isPrivate, tracksAvailability },
    ...parse(eventTexts, {
      title: oneLine(read.title),
      location: oneLine(read.location) ?? '',
      description: shortened(read.description ?? ''),
    }),
    ...parse(importedDetails, { opponent, homeOrAway, meetMinutes }),
    typeId: (typeNamed(types, read.category ?? '') ?? types[0]).id,
  });
  return {
    ...event,
    // The uid recognises a row again even after its event has been edited here.
    uid: /^[ -~]{1,255}$/.test(read.uid) ? read.uid : fingerprintOf(event),
    cancelled: read.cancelled ?? false,
    exceptions: exceptions.map((exception) => toOwnDate(exception, types)),
  };
}

export function toCandidate(read: FileRow, drafting: Drafting): Candidate {
  const { line, error } = read;
  const [title, location] = [previewed(read.title), previewed(read.location)];
  const isCut = (read.event?.description?.length ?? 0) > limits.eventDescriptionCharacters;
  const row: EventImportRow = {
    ...{ line, title, location, error, isDuplicate: false, typeId: drafting.types[0].id },
    ...{ startAt: null, endAt: null, start: null, end: null, repeat: null },
    cancelled: read.event?.cancelled ?? false,
    opponent: previewed(read.opponent ?? ''),
    homeOrAway: read.homeOrAway ?? null,
    meetMinutes: read.meetMinutes ?? null,
    warnings: [
      ...(read.warnings ?? []),
      ...(isCut ? [word(phraseOf('eventImport.descriptionCut'))] : []),
    ],
  };
  if (!read.event) return { row };
  try {
    const event = toEvent(read.event, row, drafting);
    const { start, end, timeZone, typeId } = event;
    const { startAt, endAt } = seriesSpan({ start, end, timeZone });
    const times = {
      start,
      end,
      startAt: startAt.toISOString(),
      endAt: endAt?.toISOString() ?? null,
    };
    const repeat = event.rrule && describeRepeat(event, 'en-GB');
    return { row: { ...row, ...times, typeId, repeat }, event };
  } catch (failure) {
    if (failure instanceof ApiError) return { row: { ...row, error: failure.message } };
    throw failure;
  }
}
