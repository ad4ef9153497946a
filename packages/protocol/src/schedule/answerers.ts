import type { Availability } from './occurrences.ts';

/** Someone for whom the viewer answers: the viewer, or one of their children. */
export interface Answerer {
  child?: { userId: number; name: string };
  answer: Availability['mine'];
}

/** Lists the viewer, if they are invited, and then each of their children who is. */
export function answerersOf(availability: Availability | null): Answerer[] {
  const children = (availability?.children ?? []).map(({ answer, ...child }) => ({
    child,
    answer,
  }));
  return availability?.isInvited ? [{ answer: availability.mine }, ...children] : children;
}
