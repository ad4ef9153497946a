import type { Message } from '@rookery/protocol';
import { upsert } from './reducer.ts';

/** An unbroken stretch of one conversation, oldest first. */
export interface Timeline {
  messages: Message[];
  hasOlder: boolean;
  hasNewer: boolean;
}

/** Loading a page first cuts the far end down to this. */
const KEPT = 300;
/** A timeline this long stops following, and catches up by pages like any other. */
const LONGEST = 600;

export function holds(timeline: Timeline, messageId: number): boolean {
  return timeline.messages.some(({ id }) => id === messageId);
}

/** Takes in a message's latest state, unless that would leave a hole beside it. */
export function withMessage(timeline: Timeline, message: Message, isNew: boolean): Timeline {
  const { messages, hasOlder, hasNewer } = timeline;
  if (!holds(timeline, message.id)) {
    const isBefore = message.id < (messages[0]?.id ?? 0);
    const isAfter = message.id > (messages.at(-1)?.id ?? 0);
    if (!isNew || (isBefore && hasOlder) || (isAfter && hasNewer)) return timeline;
    if (isAfter && messages.length >= LONGEST) return { ...timeline, hasNewer: true };
  }
  return { ...timeline, messages: upsert(messages, message) };
}

export function keepOldest(timeline: Timeline): Timeline {
  if (timeline.messages.length <= KEPT) return timeline;
  return { ...timeline, messages: timeline.messages.slice(0, KEPT), hasNewer: true };
}

export function keepNewest(timeline: Timeline, count: number = KEPT): Timeline {
  if (timeline.messages.length <= count) return timeline;
  return { ...timeline, messages: timeline.messages.slice(-count), hasOlder: true };
}
