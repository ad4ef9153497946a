import type { Snapshot } from '@rookery/protocol';
import type { Timeline } from './timeline.ts';

/** State that is true as of the snapshot's cursor, so a later client can resume from it. */
export interface Saved {
  /** From a client with `users: 'needed'`, it holds only some people. */
  snapshot: Snapshot;
  timelines?: [groupId: number, timeline: Timeline][];
  /** Read positions that the server has not yet heard of. */
  unreported?: [groupId: number, messageId: number][];
}
