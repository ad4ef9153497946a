import type { GivenAnswer, Occurrence } from '@rookery/protocol';
import { type UseMutationResult, useMutation } from '@tanstack/react-query';
import { api, toast, toastError } from '../../platform/index.ts';
import { refetchSchedule } from '../live.tsx';

export interface Answering extends Pick<GivenAnswer, 'status' | 'note'> {
  to: Occurrence[];
  /** For a manager who answers for someone else. */
  userId?: number;
}

async function send({ to, userId, status, note }: Answering): Promise<Occurrence[]> {
  const answers = to.map(({ eventId, recurrenceId }) => ({ eventId, recurrenceId, status, note }));
  const { occurrences } = await api('PUT /api/schedule/answers', { body: { answers, userId } });
  const full = occurrences.find(({ availability }) => availability?.mine?.standing === 'waiting');
  if (full && !userId && note === undefined)
    toast(`${full.title} is full. You are on the waiting list.`);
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
