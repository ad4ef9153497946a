import { buffer } from 'node:stream/consumers';
import { seriesSpan } from '@rookery/calendar';
import { limits } from '@rookery/protocol';
import { sql } from 'kysely';
import { jsonPieces, refusal, streamInSlices, type WriteTx } from '../platform/index.ts';
import type { StoredEvent } from './event.ts';
import { nextReminderAt } from './reminder-times.ts';
import { scheduleReminders } from './reminders.ts';

const NEVER = new Date('9999-12-31T00:00Z');

function toRow(event: StoredEvent, now: Date): StoredEvent & { firstAt: Date; lastAt: Date } {
  if (event.exceptions.length > limits.changedDates) {
    throw refusal('event.tooManyChangedDates', { most: limits.changedDates });
  }
  const { startAt, endAt } = seriesSpan(event, event.exceptions);
  // A reminder that is due and still on its way survives the edit.
  const isDue = event.remindAt !== null && event.remindAt <= now;
  const remindAt = isDue ? event.remindAt : nextReminderAt(event, now.getTime());
  return { ...event, firstAt: startAt, lastAt: endAt ?? NEVER, remindAt };
}

/**
 * The work is done in pieces, since the changed dates of one series alone can hold megabytes of
 * text.
 */
function* rowsAsJson(events: StoredEvent[], now: Date): Generator<string> {
  yield '[';
  for (const [at, event] of events.entries()) {
    if (at > 0) yield ',';
    yield* jsonPieces(toRow(event, now));
  }
  yield ']';
}

/** Inserts or replaces events in one statement, and books their next reminder. */
export async function storeEvents(tx: WriteTx, events: StoredEvent[]): Promise<void> {
  const now = new Date();
  const rows = await buffer(streamInSlices(rowsAsJson(events, now)));
  await sql`
    insert into events (
      id, family_id, uid, version, created_by, updated_at, type_id, title, location, description,
      start, "end", time_zone, rrule, exceptions, cancelled, user_group_ids, is_private,
      tracks_availability, capacity, deadline_minutes, reminder_minutes, first_at, last_at, remind_at,
      meet_minutes, opponent, home_or_away, kit, result, cancel_reason)
    select id, "familyId", uid, version, "createdBy", ${now}, "typeId", title, location, description,
      start, "end", "timeZone", rrule, exceptions, cancelled, "userGroupIds", "isPrivate",
      "tracksAvailability", capacity, "deadlineMinutes", "reminderMinutes", "firstAt", "lastAt",
      "remindAt", "meetMinutes", opponent, "homeOrAway", kit, result, "cancelReason"
    from json_to_recordset(${rows}) as e (
      id bigint, "familyId" bigint, uid text, version integer, "createdBy" bigint, "typeId" bigint,
      title text, location text, description text, start text, "end" text, "timeZone" text,
      rrule text, exceptions jsonb, cancelled boolean, "userGroupIds" bigint[], "isPrivate" boolean,
      "tracksAvailability" boolean, capacity integer, "deadlineMinutes" integer,
      "reminderMinutes" integer, "firstAt" timestamptz, "lastAt" timestamptz, "remindAt" timestamptz,
      "meetMinutes" integer, opponent text, "homeOrAway" text, kit text, result text,
      "cancelReason" text)
    on conflict (tenant_id, id) do update set
      version = excluded.version, updated_at = excluded.updated_at, type_id = excluded.type_id,
      title = excluded.title, location = excluded.location, description = excluded.description,
      start = excluded.start, "end" = excluded."end", time_zone = excluded.time_zone,
      rrule = excluded.rrule, exceptions = excluded.exceptions, cancelled = excluded.cancelled,
      user_group_ids = excluded.user_group_ids, is_private = excluded.is_private,
      tracks_availability = excluded.tracks_availability, capacity = excluded.capacity,
      deadline_minutes = excluded.deadline_minutes, reminder_minutes = excluded.reminder_minutes,
      first_at = excluded.first_at, last_at = excluded.last_at, remind_at = excluded.remind_at,
      meet_minutes = excluded.meet_minutes, opponent = excluded.opponent, kit = excluded.kit,
      home_or_away = excluded.home_or_away, result = excluded.result,
      cancel_reason = excluded.cancel_reason
  `.execute(tx.db);
  await scheduleReminders(tx);
  const added = events.filter(({ version }) => version === 1);
  if (added.length > 0) await tx.announce('eventsAdded', { events: added });
}
