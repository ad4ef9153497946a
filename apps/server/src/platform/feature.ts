import type { EventLoaders } from './changes/entries.ts';
import type { Listeners } from './changes/write-tx.ts';
import type { Routes } from './http/route.ts';
import type { Job, Routine } from './jobs/job.ts';
import type { Commands } from './realtime/commands.ts';

/** What a feature folder adds to a node. */
export interface Feature {
  routes?: Routes;
  commands?: Commands;
  events?: EventLoaders;
  /** Its part in what other features do, run inside their transaction. */
  on?: Listeners;
  /** The source of its stored functions, each after those that it needs to exist. */
  functions?: string[];
  jobs?: Job[];
  routines?: Routine[];
}
