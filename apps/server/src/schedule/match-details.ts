import { addMinutes } from '@rookery/calendar';
import type { Phrase } from '@rookery/protocol';
import { phraseOf } from '../platform/index.ts';
import type { EventDate } from './event.ts';

/** Says when to meet, on the event's own clock. */
export function meetingOf({ start, meetMinutes }: EventDate): Phrase | undefined {
  if (meetMinutes === null) return undefined;
  return phraseOf('match.meet', { time: addMinutes(start, -meetMinutes).slice(11) });
}

/** Words the details that a date has, for readers outside the app, which have no fields for them. */
export function matchLinesOf(date: EventDate): Phrase[] {
  const { opponent, homeOrAway, kit, result, cancelReason } = date;
  return [
    cancelReason && phraseOf('match.cancelReason', { reason: cancelReason }),
    opponent
      ? phraseOf('match.against', { opponent, homeOrAway: homeOrAway ?? '' })
      : homeOrAway && phraseOf(`match.${homeOrAway}`),
    meetingOf(date),
    kit && phraseOf('match.kit', { kit }),
    result && phraseOf('match.result', { result }),
  ].flatMap((line) => line || []);
}
