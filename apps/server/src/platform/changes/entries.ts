import type { EventData, EventType } from '@rookery/protocol';
import type { Tx } from '../database/database.ts';

/** Who hears an entry: everyone in the tenant, narrowed by each part that is given. */
export interface Audience {
  /** Those who are in this room. */
  room?: number;
  /** Of those, only the ones whose view of the room reaches back to this seq. */
  about?: number;
  userIds?: number[];
}

export const everyone: Audience = {};

/**
 * An instruction to the nodes. It is in the log so that it takes effect between the same two
 * events everywhere: a removed member hears nothing that was committed later.
 * - `join`, `leave`: the audience enters or leaves room `ref`. Joiners see back to `about`.
 * - `end`, `displace`: closes the sockets of session `ref`, or with 0 all of the audience's.
 * - `resync`: the audience must reload its snapshot.
 */
const controls = ['join', 'leave', 'end', 'displace', 'resync'] as const;
export type Control = (typeof controls)[number];

export interface Entry extends Audience {
  seq: number;
  /** An event type, a control or `gap`. */
  type: string;
  /** The id of what it is about. The log never holds text. */
  ref: number;
  /** The event as clients get it. Absent for a control, or when what it refers to is gone. */
  json?: string;
  /** Milliseconds since 1970, on at least the first entry of a commit. Only metrics read it. */
  committedAt?: number;
}

/** The seq of the entry before this one. A `gap`, which nobody hears, begins a new epoch. */
export function seqBefore({ seq, type, ref }: Pick<Entry, 'seq' | 'type' | 'ref'>): number {
  return type === 'gap' ? ref : seq - 1;
}

export function isControl(type: string): type is Control {
  return !type.includes(':') && controls.some((control) => control === type);
}

/** Reads today's state of the things with these ids. It leaves out those that are gone. */
type Loader<Data> = (tx: Tx, refs: number[]) => Promise<Map<number, Data>>;
export type EventLoaders = { [T in EventType]?: Loader<EventData<T>> };

export function byId<T extends { id: number }>(items: T[]): Map<number, T> {
  return new Map(items.map((item) => [item.id, item]));
}

export function serialise({ seq, type }: Pick<Entry, 'seq' | 'type'>, data: unknown): string {
  return JSON.stringify({ seq, type, data });
}

/** Gives each event that lacks it its `json`, with one query for each type. */
export async function fillIn(
  tx: Tx,
  loaders: Partial<Record<string, Loader<unknown>>>,
  entries: Entry[],
): Promise<void> {
  const lacking = entries.filter((entry) => entry.json === undefined);
  await Promise.all(
    [...Map.groupBy(lacking, (entry) => entry.type)].map(async ([type, ofType]) => {
      // A newer node may have logged a type that this one does not know.
      const loaded = await loaders[type]?.(tx, [...new Set(ofType.map((entry) => entry.ref))]);
      for (const entry of ofType) {
        if (loaded?.has(entry.ref)) entry.json = serialise(entry, loaded.get(entry.ref));
      }
    }),
  );
}
