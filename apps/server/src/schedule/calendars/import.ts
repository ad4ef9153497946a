import type { EventImportOptions, EventImportRow, ReplyOf } from '@rookery/protocol';
import {
  deedOf,
  filterInSlices,
  mapInSlices,
  phraseOf,
  readSheet,
  rowWarnings,
  type SignedIn,
  type WriteTx,
  word,
} from '../../platform/index.ts';
import { requireTeams } from '../../teams/index.ts';
import { audit, loadWorkspace } from '../../workspace/index.ts';
import { postInTeams } from '../announce.ts';
import { audienceAmong, loadParticipants } from '../audience.ts';
import { loadTypes, typeNamed } from '../event-types.ts';
import { storeEvents } from '../store.ts';
import { type Candidate, type Drafting, toCandidate } from './import-draft.ts';
import { repeatFinder, withoutExisting } from './import-duplicates.ts';
import { type FileRow, readEventFile } from './import-read.ts';

/** Each chunk commits by itself. If an import is cut short, sending the file again finishes it. */
const ROWS_PER_WRITE = 200;

async function warningsOf(
  read: FileRow[],
  rows: EventImportRow[],
  types: Drafting['types'],
): Promise<string[]> {
  const names = new Set(read.flatMap(({ event }) => event?.category ?? []));
  const unknown = await filterInSlices(names, (name) => !typeNamed(types, name));
  const now = new Date().toISOString();
  const past = rows.filter((row) => !row.error && !row.repeat && (row.endAt ?? now) < now).length;
  const listed = unknown.slice(0, 5).map((name) => `"${name.slice(0, 80)}"`);
  return [
    unknown.length > 0 &&
      `Events of an unknown type (${listed.join(', ')}) get the type "${types[0].name}".`,
    past > 0 && word(phraseOf('eventImport.inPast', { count: past })),
  ].filter((warning) => warning !== false);
}

async function addNew(tx: WriteTx, candidates: Candidate[]): Promise<Candidate[]> {
  const checked = await withoutExisting(tx, candidates);
  const events = checked.flatMap(({ event }) => {
    const id = tx.nextId();
    return event ? { ...event, id, familyId: id } : [];
  });
  // They all invite the same people, so the first stands for the rest.
  const first = events.slice(0, 1);
  if (first.length === 0) return checked;
  // Everyone hears of a public event, so only a private one needs its people.
  const hidden = first.filter((event) => event.isPrivate);
  const [people] = await Promise.all([loadParticipants(tx, hidden), storeEvents(tx, events)]);
  tx.emit('schedule:changed', audienceAmong(people, first), 0);
  return checked;
}

export async function importEvents(
  call: SignedIn,
  options: EventImportOptions,
): Promise<ReplyOf<'POST /api/schedule/import'>> {
  const { actor, read, write } = call;
  const { userId } = actor;
  const { types, workspace } = await read(async (tx) => {
    const [types, workspace] = await Promise.all([
      loadTypes(tx),
      loadWorkspace(tx),
      requireTeams(tx, options.userGroupIds),
    ]);
    return { types, workspace };
  });
  const timeZone = options.timeZone ?? workspace.timeZone;
  const file = await readSheet(
    call,
    (bytes, reading) =>
      readEventFile(bytes, { ...reading, timeZone, types, ourTeam: options.ourTeam }),
    options,
  );

  const rows: EventImportRow[] = [];
  const withoutRepeat = repeatFinder();
  for (let at = 0; at < file.rows.length; at += ROWS_PER_WRITE) {
    const candidates = await mapInSlices(file.rows.slice(at, at + ROWS_PER_WRITE), (row) =>
      withoutRepeat(toCandidate(row, { ...options, userId, types })),
    );
    const checked = await (options.dryRun
      ? read((tx) => withoutExisting(tx, candidates))
      : write((tx) => addNew(tx, candidates)));
    rows.push(...checked.map(({ row }) => row));
  }

  const added = rows.filter((row) => row.error === null).length;
  if (!options.dryRun && added > 0) {
    await write(async (tx) => {
      const line = phraseOf('eventImport.added', { actor: { userId }, count: added });
      await postInTeams(tx, { actorId: userId, teamIds: options.userGroupIds }, line);
      await audit(tx, userId, deedOf('eventImport.completed', { count: added }));
    });
  }
  const more = [...rowWarnings(rows), ...(await warningsOf(file.rows, rows, types))];
  return { ...file, rows, warnings: [...file.warnings, ...more] };
}
