import { type Answerer, answerersOf, type Occurrence } from '@rookery/protocol';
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

/** One tap answers for one person, and shows at once. */
export function ButtonsFor({
  occurrence,
  answerer,
  onAnswered,
}: Props & { answerer: Answerer }): ReactNode {
  const { child, answer } = answerer;
  const label = `${child ? `${child.name}’s` : 'Your'} answer to ${occurrence.title}`;
  const { mutate, isPending, variables } = useAnswer(onAnswered);
  const mine = isPending ? variables.status : answer?.standing;
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset belongs in a form, and these act at once
    <div role="group" aria-label={label} className={styles.answers}>
      {statuses.map((status) => {
        const chosen = mine && statusOf(mine) === status ? mine : undefined;
        return (
          <Button
            key={status}
            size="sm"
            icon={chosen && icons[chosen]}
            aria-pressed={chosen !== undefined}
            data-tone={chosen && statusDisplay[chosen].tone}
            onPress={() => chosen || mutate({ to: [occurrence], status, userId: child?.userId })}
          >
            {statusDisplay[chosen ?? status].label}
          </Button>
        );
      })}
    </div>
  );
}

/** The viewer's own buttons, or for a guardian a named row of them for each person who is asked. */
export function AnswerButtons(props: Props): ReactNode {
  const answerers = answerersOf(props.occurrence.availability);
  const [first] = answerers;
  if (answerers.length === 1 && first && !first.child)
    return <ButtonsFor {...props} answerer={first} />;
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset belongs in a form, and these act at once
    <div role="group" aria-label="Your family" className={styles.family}>
      {answerers.map((answerer) => (
        <div key={answerer.child?.userId ?? 0}>
          <b className="truncate">{answerer.child?.name ?? 'You'}</b>
          <ButtonsFor {...props} answerer={answerer} />
        </div>
      ))}
    </div>
  );
}
