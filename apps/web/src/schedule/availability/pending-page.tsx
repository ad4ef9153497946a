import { answerersOf, type Occurrence } from '@rookery/protocol';
import { CheckCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, ButtonLink, EmptyState, Loaded, Notice, Page } from '../../platform/index.ts';
import { Agenda } from '../agenda.tsx';
import { dateOf, useNow } from '../dates.ts';
import { keyOf } from '../event-link.tsx';
import { usePending } from '../live.tsx';
import { useAnswer } from './answer.ts';
import { lacksAnswer } from './statuses.tsx';

/** What is answered here stays in the list, so that nothing moves under the finger. */
export function PendingPage(): ReactNode {
  const query = usePending();
  const today = dateOf(useNow());
  const [answered, setAnswered] = useState<Occurrence[]>([]);
  const keep = (occurrences: Occurrence[]): void => setAnswered((old) => [...old, ...occurrences]);
  const { mutate, isPending } = useAnswer(keep);
  const latest = new Map([...(query.data ?? []), ...answered].map((each) => [keyOf(each), each]));
  const listed = [...latest.values()].sort(
    (a, b) => a.startAt.localeCompare(b.startAt) || a.eventId - b.eventId,
  );
  const open = listed.filter(lacksAnswer);

  /** Fills only the gaps, so that an answer which one child has already stands. */
  function goToAll(): void {
    const gaps = open.flatMap((occurrence) =>
      answerersOf(occurrence.availability).flatMap(({ child, answer }) =>
        answer ? [] : { occurrence, userId: child?.userId },
      ),
    );
    for (const [userId, own] of Map.groupBy(gaps, (gap) => gap.userId)) {
      mutate({ to: own.map(({ occurrence }) => occurrence), userId, status: 'going' });
    }
  }

  return (
    <Page
      title="To answer"
      back={{ to: '/schedule' }}
      actions={
        open.length > 1 && (
          <Button variant="ghost" icon={CheckCheck} isPending={isPending} onPress={goToAll}>
            Going to all {open.length}
          </Button>
        )
      }
    >
      <Loaded query={query}>
        {() =>
          listed.length === 0 ? (
            <EmptyState
              icon={CheckCheck}
              title="You have answered everything"
              action={<ButtonLink to="/schedule">Open the schedule</ButtonLink>}
            >
              Events that ask whether you are going gather here.
            </EmptyState>
          ) : (
            <>
              <Agenda occurrences={listed} firstDate={today} onAnswered={keep} />
              {open.length === 0 && <Notice tone="success">You have answered everything.</Notice>}
            </>
          )
        }
      </Loaded>
    </Page>
  );
}
