import {
  type AnswerStatus,
  type Availability,
  answerersOf,
  type Occurrence,
  type Standing,
} from '@rookery/protocol';
import type { ReactNode } from 'react';
import { Badge } from '../../platform/index.ts';
import { here, isOver } from '../dates.ts';
import styles from './availability.module.css';

export const statuses: AnswerStatus[] = ['going', 'maybe', 'notGoing'];

export const statusDisplay = {
  going: { label: 'Going', tone: 'success' },
  waiting: { label: 'Waiting', tone: 'accent' },
  maybe: { label: 'Maybe', tone: 'warning' },
  notGoing: { label: 'Not Going', tone: 'danger' },
} as const;

export function StatusBadge({ standing }: { standing: Standing }): ReactNode {
  return <Badge tone={statusDisplay[standing].tone}>{statusDisplay[standing].label}</Badge>;
}

/** Says which of the viewer's children an event is for, each with their answer if they have one. */
export function ChildBadges({ occurrence }: { occurrence: Occurrence }): ReactNode {
  const { availability, childNames = [], cancelled } = occurrence;
  const children =
    availability?.children ?? childNames.map((name, userId) => ({ userId, name, answer: null }));
  if (children.length === 0) return null;
  return (
    <span className={styles.children}>
      {children.map(({ userId, name, answer }) => {
        const shown = answer && !cancelled ? statusDisplay[answer.standing] : undefined;
        return (
          <Badge key={userId} tone={shown?.tone}>
            <span>
              <bdi>{name}</bdi>
              {shown && `: ${shown.label}`}
            </span>
          </Badge>
        );
      })}
    </span>
  );
}

/** Whether the viewer, or any child of theirs, is asked and has not answered. */
export function lacksAnswer({ availability }: Occurrence): boolean {
  return answerersOf(availability).some(({ answer }) => !answer);
}

export function statusOf(standing: Standing): AnswerStatus {
  return standing === 'waiting' ? 'going' : standing;
}

export function takesAnswers(occurrence: Occurrence, now: string): boolean {
  const { availability, cancelled } = occurrence;
  if (!availability || answerersOf(availability).length === 0) return false;
  if (cancelled || isOver(occurrence, now)) return false;
  return availability.deadlineAt === null || now < here(availability.deadlineAt);
}

/** "8 of 12 going, 2 maybe", or nothing while there is nothing to say. */
export function countsLabel({ counts, capacity }: Availability): string {
  return [
    capacity === null
      ? counts.going > 0 && `${counts.going} going`
      : `${counts.going} of ${capacity} going`,
    counts.waiting > 0 && `${counts.waiting} waiting`,
    counts.maybe > 0 && `${counts.maybe} maybe`,
  ]
    .filter(Boolean)
    .join(', ');
}
