import { isDate, toInstant, toLocal } from '@rookery/calendar';
import { anyOf, mapInSlices, type Tx } from '../../platform/index.ts';
import { dateOf, type StoredEvent } from '../event.ts';
import { type Candidate, fingerprintOf } from './import-draft.ts';

function duplicate({ row }: Candidate, error: string): Candidate {
  return { row: { ...row, error, isDuplicate: true } };
}

/** Returns a check that remembers the rows of one file, and leaves out those that it has seen. */
export function repeatFinder(): (candidate: Candidate) => Candidate {
  const lines = new Map<string, number>();
  const uids = new Set<string>();
  return (candidate) => {
    const { row, event } = candidate;
    if (!event) return candidate;
    const fingerprint = fingerprintOf(event);
    const line = lines.get(fingerprint);
    if (line !== undefined) return duplicate(candidate, `The same as line ${line}.`);
    // Single dates of a series come with its uid, even when the file lacks the series.
    const uid = uids.has(event.uid) ? fingerprint : event.uid;
    lines.set(fingerprint, row.line);
    uids.add(uid);
    return { row, event: { ...event, uid } };
  };
}

function isDateOf(series: StoredEvent, { title, location, start, timeZone }: StoredEvent): boolean {
  if (series.title !== title || series.location !== location) return false;
  const local = isDate(start) ? start : toLocal(toInstant(start, timeZone), series.timeZone);
  return dateOf(series, local) !== undefined;
}

/** Leaves out what the schedule has: by its uid, as an event, or as a date of a series. */
export async function withoutExisting({ db }: Tx, candidates: Candidate[]): Promise<Candidate[]> {
  const events = candidates.flatMap(({ event }) => event ?? []);
  if (events.length === 0) return candidates;
  const starts = events.map(({ start, timeZone }) => toInstant(start, timeZone).getTime());
  const [sameUid, similar] = await Promise.all([
    db
      .selectFrom('events')
      .select('uid')
      .where('uid', '=', anyOf(events.map(({ uid }) => uid)))
      .execute(),
    db
      .selectFrom('events')
      .selectAll()
      .where('lastAt', '>=', new Date(Math.min(...starts)))
      .where('firstAt', '<=', new Date(Math.max(...starts)))
      .where('title', '=', anyOf(events.map(({ title }) => title)))
      .execute(),
  ]);
  const known = new Set([
    ...sameUid.map(({ uid }) => uid),
    ...(await mapInSlices(similar, fingerprintOf)),
  ]);
  const series = similar.filter(({ rrule }) => rrule !== null);
  const exists = (event: StoredEvent): boolean =>
    known.has(event.uid) ||
    known.has(fingerprintOf(event)) ||
    (event.rrule === null && series.some((each) => isDateOf(each, event)));
  return mapInSlices(candidates, (each) =>
    each.event && exists(each.event) ? duplicate(each, 'Already in the schedule.') : each,
  );
}
