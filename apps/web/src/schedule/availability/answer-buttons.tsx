import type { Occurrence } from '@rookery/protocol';
import { Check, CircleHelp, Hourglass, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../platform/index.ts';
import { useAnswer } from './answer.ts';
import styles from './availability.module.css';
import { statusDisplay, statuses, statusOf } from './statuses.tsx';

const icons = { going: Check, waiting: Hourglass, maybe: CircleHelp, notGoing: X };

interface Props {
  occurrence: Occurrence;
  onAnswered?: (occurrences: Occurrence[]) => void;
}

/** One tap answers, and shows at once. */
export function AnswerButtons({ occurrence, onAnswered }: Props): ReactNode {
  const { mutate, isPending, variables } = useAnswer(onAnswered);
  const mine = isPending ? variables.status : occurrence.availability?.mine?.standing;
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset belongs in a form, and these act at once
    <div role="group" aria-label={`Your answer to ${occurrence.title}`} className={styles.answers}>
      {statuses.map((status) => {
        const chosen = mine && statusOf(mine) === status ? mine : undefined;
        return (
          <Button
            key={status}
            size="sm"
            icon={chosen && icons[chosen]}
            aria-pressed={chosen !== undefined}
            data-tone={chosen && statusDisplay[chosen].tone}
            onPress={() => chosen || mutate({ to: [occurrence], status })}
          >
            {statusDisplay[chosen ?? status].label}
          </Button>
        );
      })}
    </div>
  );
}
