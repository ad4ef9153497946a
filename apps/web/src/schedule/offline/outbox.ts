import { deadline, isTransient } from '@rookery/client';
import type { Availability, GivenAnswer, Occurrence } from '@rookery/protocol';
import { api, deviceStorage, toast, toastError } from '../../platform/index.ts';
import { signedInClient } from './copy.ts';

/** Without `userId`, the answer is the viewer's own. */
type Unsent = GivenAnswer & { userId?: number };

let lastDelivery: Promise<unknown> = Promise.resolve();

function storage(): ReturnType<typeof deviceStorage<Unsent>> {
  return deviceStorage(signedInClient()?.snapshot.get().me.id ?? 0, 'answers');
}

function keyOf({ eventId, recurrenceId, userId }: Omit<Unsent, 'status'>): string {
  return `${eventId}:${recurrenceId}:${userId ?? 'me'}`;
}

/** Shows the answers that wait as if they had been given. */
export function withUnsent<T extends Occurrence>(occurrences: T[]): T[] {
  const unsent = new Map(
    storage()
      .all()
      .map((answer) => [keyOf(answer), answer]),
  );
  if (unsent.size === 0) return occurrences;
  return occurrences.map((occurrence) => {
    const { availability } = occurrence;
    if (!availability) return occurrence;
    const shown = (stored: Availability['mine'], userId?: number): Availability['mine'] => {
      const given = unsent.get(keyOf({ ...occurrence, userId }));
      return given ? given.status && { standing: given.status, note: given.note ?? '' } : stored;
    };
    const children = availability.children?.map((child) => ({
      ...child,
      answer: shown(child.answer, child.userId),
    }));
    return {
      ...occurrence,
      availability: { ...availability, mine: shown(availability.mine), children },
    };
  });
}

/**
 * Sends one person's answers, and gives nothing if they still wait. A retry leaves out what has been
 * sent or replaced meanwhile. Requests go one after the other, so that the last tap is the one that stands.
 */
function deliver(
  given: Unsent[],
  userId: number | undefined,
  { isRetry = false } = {},
): Promise<Occurrence[] | undefined> {
  const outbox = storage();
  const isCurrent = (answer: Unsent): boolean =>
    JSON.stringify(outbox.get(keyOf(answer))) === JSON.stringify(answer);
  const forget = (): void => {
    for (const answer of given.filter(isCurrent)) outbox.remove(keyOf(answer));
  };
  const delivery = lastDelivery.then(async () => {
    const due = isRetry ? given.filter(isCurrent) : given;
    if (due.length === 0) return [];
    const answers = due.map(({ userId: _, ...answer }) => answer);
    try {
      const { occurrences } = await api('PUT /api/schedule/answers', {
        body: { answers, userId },
        signal: deadline(),
      });
      forget();
      return occurrences;
    } catch (error) {
      if (isTransient(error)) return undefined;
      forget();
      throw error;
    }
  });
  lastDelivery = delivery.catch(() => undefined);
  return delivery;
}

/** Answers are stored before they are sent, so that they survive a lost signal and a closed tab. */
export async function sendAnswers(
  to: Occurrence[],
  answers: GivenAnswer[],
  userId?: number,
): Promise<Occurrence[]> {
  const unsent = answers.map((answer) => ({ ...answer, userId }));
  for (const answer of unsent) storage().put(keyOf(answer), answer);
  const occurrences = await deliver(unsent, userId);
  if (occurrences) return occurrences;
  toast('No connection. The answer is saved, and is sent as soon as there is one.');
  return withUnsent(to);
}

/** Sends each waiting answer by itself, so that one that is refused holds up no other. Says whether any left. */
export async function flushAnswers(): Promise<boolean> {
  const waiting = storage().all();
  for (const answer of waiting) {
    if (
      !(await deliver([answer], answer.userId, { isRetry: true }).catch((error) => [
        toastError(error),
      ]))
    )
      break;
  }
  return storage().all().length < waiting.length;
}
