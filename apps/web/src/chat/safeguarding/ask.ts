import { createStore } from '@rookery/client';
import type { MinorWithGuardians } from '@rookery/protocol';
import { api, useWorkspace } from '../../platform/index.ts';

export interface Question {
  missing: MinorWithGuardians[];
  answer: (isAccepted: boolean) => void;
}

/** The offer of guardians that is on the screen, if there is one. */
export const question = createStore<Question | undefined>(undefined);

/**
 * Call before bringing people together. It resolves to the guardians who must join them, once the
 * person has agreed to that, and to nothing if they have not.
 */
export function useAskForGuardians(): (userIds: number[]) => Promise<number[] | undefined> {
  const { safeguarding } = useWorkspace();
  return async (userIds) => {
    if (!safeguarding) return [];
    // A conversation that exists must open offline too, and the server enforces the rule anyway.
    const { missing } = await api('POST /api/safeguarding/check', { body: { userIds } }).catch(
      () => ({ missing: [] }),
    );
    if (missing.length === 0) return [];
    const isAccepted = await new Promise<boolean>((answer) => question.set({ missing, answer }));
    question.set(undefined);
    return isAccepted ? [...new Set(missing.flatMap(({ guardianIds }) => guardianIds))] : undefined;
  };
}
