import { type UseMutationResult, useMutation } from '@tanstack/react-query';
import { toastError } from '../platform/index.ts';
import { refetchSchedule } from './live.tsx';

/** Runs the request of a button. A refusal is shown, and so is the state that caused it. */
export function useAction(): UseMutationResult<unknown, unknown, () => Promise<unknown>> {
  return useMutation({
    mutationFn: (request) => request(),
    onError: toastError,
    onSettled: refetchSchedule,
  });
}
