import { isDeepStrictEqual } from 'node:util';

/** What one client went through. */
export interface Witness {
  id: number;
  firstCursor: number;
  groupIds: number[];
  heard: { seq: number; type: string; content: string | null }[];
  complaints: string[];
  /** Its state, built from events alone, and the same things fetched anew. */
  held: unknown;
  fresh: unknown;
}

/** One tenant after a run. Every text that its people wrote starts with its slug. */
export interface Evidence {
  slug: string;
  acknowledged: { clientId: string; content: string | null }[];
  stored: { id: number; clientId: string; content: string | null }[];
  /** The entries about messages, in order. */
  log: { seq: number; type: string; ref: number; room: number }[];
  witnesses: Witness[];
}

function* storedOnce({ acknowledged, stored, log }: Evidence): Generator<string> {
  const rowsOf = Map.groupBy(stored, (row) => row.clientId);
  const entriesOf = Map.groupBy(log, ({ type, ref }) => `${type} ${ref}`);
  for (const { clientId, content } of acknowledged) {
    const rows = rowsOf.get(clientId) ?? [];
    const [row] = rows;
    rowsOf.delete(clientId);
    if (!row || rows.length > 1) yield `send ${clientId} is stored ${rows.length} times`;
    else if (row.content !== content)
      yield `message ${row.id} is "${row.content}", not "${content}"`;
    else {
      for (const type of content === null ? ['message:new', 'message:deleted'] : ['message:new']) {
        const times = entriesOf.get(`${type} ${row.id}`)?.length ?? 0;
        if (times !== 1) yield `${type} of message ${row.id} is logged ${times} times`;
      }
    }
  }
  for (const clientId of rowsOf.keys()) yield `send ${clientId} is stored, but nobody here sent it`;
}

function* heardOnceInOrder({ log }: Evidence, witness: Witness): Generator<string> {
  const { heard, firstCursor, groupIds } = witness;
  for (const [at, { seq }] of heard.entries()) {
    const before = heard[at - 1]?.seq ?? firstCursor;
    if (seq <= before) yield `got event ${seq} after ${before}`;
  }
  const due = log.filter(({ seq, room }) => seq > firstCursor && groupIds.includes(room));
  const owed = new Set(due.map(({ seq }) => seq));
  const got = new Set(heard.flatMap(({ seq, type }) => (type.startsWith('message:') ? seq : [])));
  const [missed, unowed] = [owed.difference(got), got.difference(owed)];
  if (missed.size > 0) yield `missed ${missed.size} events, from ${Math.min(...missed)}`;
  if (unowed.size > 0) yield `got ${unowed.size} events that were not theirs`;
}

function* testimony(evidence: Evidence, witness: Witness): Generator<string> {
  yield* witness.complaints;
  yield* heardOnceInOrder(evidence, witness);
  for (const { seq, content } of witness.heard) {
    if (content && !content.startsWith(evidence.slug)) yield `got event ${seq} of another tenant`;
  }
  if (!isDeepStrictEqual(witness.held, witness.fresh)) yield 'differs from a fresh fetch';
}

/** A sentence for each broken promise. None means that nothing was lost, repeated or leaked. */
export function violationsIn(evidence: Evidence): string[] {
  const ofPeople = evidence.witnesses.flatMap((witness) =>
    [...testimony(evidence, witness)].map((fault) => `person ${witness.id} ${fault}`),
  );
  return [...storedOnce(evidence), ...ofPeople].map((fault) => `${evidence.slug}: ${fault}`);
}
