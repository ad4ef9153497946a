import type { AnswerStatus, Availability, Occurrence, Standing } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { Badge } from '../../platform/index.ts';
import { here, isOver } from '../dates.ts';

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

export function statusOf(standing: Standing): AnswerStatus {
  return standing === 'waiting' ? 'going' : standing;
}

export function takesAnswers(occurrence: Occurrence, now: string): boolean {
  const { availability, cancelled } = occurrence;
  if (!availability?.isInvited || cancelled || isOver(occurrence, now)) return false;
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
