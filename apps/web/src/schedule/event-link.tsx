import type { Occurrence } from '@rookery/protocol';
import { Link } from '@tanstack/react-router';
import type { CSSProperties, ReactNode } from 'react';
import { classes } from '../platform/index.ts';
import styles from './calendar.module.css';
import { isOver, spanOf, spell, useNow, whenLabel } from './dates.ts';
import { useTypeColour } from './queries.ts';

type Place = Pick<Occurrence, 'eventId' | 'recurrenceId'>;

export function keyOf({ eventId, recurrenceId }: Place): string {
  return `${eventId}:${recurrenceId}`;
}

/** Where an occurrence's screen is, for a link or for `navigate`. */
export function addressOf({ eventId, recurrenceId }: Place): {
  params: { id: string };
  search: { at: string };
} {
  return { params: { id: String(eventId) }, search: { at: recurrenceId } };
}

interface Props {
  occurrence: Occurrence;
  /** A box in the time grid, a filled bar, or a line with a dot. */
  shape: 'block' | 'bar' | 'line';
  style: CSSProperties;
  continuesBefore: boolean;
  continuesAfter: boolean;
}

/** An occurrence as the day, week and month draw it. */
export function EventChip({
  occurrence,
  shape,
  style,
  continuesBefore,
  continuesAfter,
}: Props): ReactNode {
  const { title, allDay, location, cancelled, typeId } = occurrence;
  const colourOf = useTypeColour();
  const now = useNow();
  const label = `${title}, ${whenLabel(occurrence)}${cancelled ? ', cancelled' : ''}`;
  const time = !allDay && !continuesBefore && spell('clock', spanOf(occurrence)[0]);
  return (
    <Link
      to="/schedule/event/$id"
      {...addressOf(occurrence)}
      aria-label={label}
      title={label}
      className={classes(styles.chip, styles[shape])}
      style={{ ...style, ...colourOf(typeId) }}
      data-past={isOver(occurrence, now)}
      data-cancelled={cancelled}
      data-before={continuesBefore}
      data-after={continuesAfter}
    >
      <strong className="any-direction">{title}</strong>
      <span>{[time, shape === 'block' && location].filter(Boolean).join(' · ')}</span>
    </Link>
  );
}
