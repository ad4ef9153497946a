import type { Exception } from '../occurrences.ts';
import type { Series } from '../series.ts';

export interface Details {
  title: string;
  location?: string | null;
  description?: string | null;
  /** The name of the event's type. */
  category?: string | null;
}

/** A detail that is null or absent is the series'. An empty one has been cleared. */
export interface IcsException extends Exception, Omit<Details, 'title'> {
  title?: string | null;
}

export interface IcsEvent extends Series, Details {
  /** Unique in the world and the same in every copy. Empty if an imported file gives none. */
  uid: string;
  cancelled?: boolean;
  exceptions?: readonly IcsException[];
}

/** A series with its exceptions, already through `checkSeries`, or why it cannot be read. */
export type IcsRow = { line: number; title: string } & (
  | { event: IcsEvent; error: null }
  | { event: null; error: string }
);
