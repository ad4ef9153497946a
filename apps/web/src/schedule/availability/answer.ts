import { answerersOf, type GivenAnswer, type Occurrence } from '@rookery/protocol';
import { type UseMutationResult, useMutation } from '@tanstack/react-query';
import { toast, toastError } from '../../platform/index.ts';
import { refetchSchedule } from '../live.tsx';
import { sendAnswers } from '../offline/outbox.ts';

export interface Answering extends Pick<GivenAnswer, 'status' | 'note'> {
  to: Occurrence[];
  /** Set where a guardian, a coach or a manager answers for someone else. */
  userId?: number;
}

function warnIfFull(occurrences: Occurrence[], userId: number | undefined): void {
  for (const { title, availability } of occurrences) {
    const { answer, child } =
      answerersOf(availability).find((each) => each.child?.userId === userId) ?? {};
    if (answer?.standing !== 'waiting') continue;
    toast(`${title} is full. ${child ? `${child.name} is` : 'You are'} on the waiting list.`);
    return;
  }
}

async function send({ to, userId, status, note }: Answering): Promise<Occurrence[]> {
  const answers = to.map(({ eventId, recurrenceId }) => ({ eventId, recurrenceId, status, note }));
  const occurrences = await sendAnswers(to, answers, userId);
  if (note === undefined) warnIfFull(occurrences, userId);
  return occurrences;
}

/** Answers go out one after the other, so that the last tap is the one that stands. */
export function useAnswer(
  onAnswered?: (occurrences: Occurrence[]) => void,
): UseMutationResult<Occurrence[], unknown, Answering> {
  return useMutation({
    mutationFn: send,
    scope: { id: 'answers' },
    onSuccess(occurrences) {
      onAnswered?.(occurrences);
      return refetchSchedule();
    },
    onError: toastError,
  });
}
