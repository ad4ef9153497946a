import { type DayRange, groupByDay } from '@rookery/calendar';
import type { Occurrence } from '@rookery/protocol';
import type { ReactNode } from 'react';
import styles from './calendar.module.css';
import { dateOf, spell, useNow } from './dates.ts';
import { keyOf } from './event-link.tsx';
import { isSameMonth } from './period.ts';
import { useTypeColour } from './queries.ts';

interface Props {
  /** Whole weeks. */
  range: DayRange;
  selected: string;
  occurrences: Occurrence[];
  onSelect: (date: string) => void;
}

/** A phone's compact month, or the week above its day: dates with a dot for each event. */
export function DatePicker({ range, selected, occurrences, onSelect }: Props): ReactNode {
  const today = dateOf(useNow());
  const colourOf = useTypeColour();
  const days = groupByDay(occurrences, range);
  return (
    <div className={styles.picker}>
      {days.slice(0, 7).map(({ date }) => (
        <span key={date} aria-hidden>
          {spell('initial', date)}
        </span>
      ))}
      {days.map(({ date, items }) => (
        <button
          key={date}
          type="button"
          aria-label={`${spell('full', date)}, ${items.length} ${items.length === 1 ? 'event' : 'events'}`}
          aria-pressed={date === selected}
          data-outside={!isSameMonth(date, selected)}
          onClick={() => onSelect(date)}
        >
          <span className={styles.number} data-today={date === today}>
            {Number(date.slice(8))}
          </span>
          <span className={styles.dots}>
            {items.slice(0, 4).map((item) => (
              <i key={keyOf(item)} style={colourOf(item.typeId)} data-cancelled={item.cancelled} />
            ))}
          </span>
        </button>
      ))}
    </div>
  );
}
