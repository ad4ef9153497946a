/** iCalendar files (RFC 5545), in and out. Apart from the main entry, so no browser loads it. */
export type { IcsEvent, IcsException, IcsRow } from './event.ts';
export { type IcsOptions, isIcs, readIcs } from './read.ts';
export { type FeedEvent, type FeedOptions, writeIcs } from './write.ts';
