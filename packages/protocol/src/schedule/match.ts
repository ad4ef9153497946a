import { z } from 'zod';
import { line } from '../fields.ts';
import { limits } from '../limits.ts';

const detail = line(limits.matchDetailCharacters);

/** What a team needs to know before a match. Any event can have these, and each date its own. */
export const matchDetails = z.object({
  /** People meet this long before the start, so the meeting time moves with the event. */
  meetMinutes: z.int().min(1).max(limits.meetMinutes).nullable(),
  opponent: detail,
  homeOrAway: z.enum(['home', 'away']).nullable(),
  kit: detail,
});
export type MatchDetails = z.infer<typeof matchDetails>;

/** What became of a date. */
export const outcome = z.object({
  /** Free text such as `Won 3–1`, since every sport scores in its own way. It is for one date. */
  result: detail,
  /** It is shown for as long as the date is cancelled. */
  cancelReason: detail,
});
export type Outcome = z.infer<typeof outcome>;
