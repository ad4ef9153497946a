import { isBanner, layoutBars, monthWeeks, weekDates } from '@rookery/calendar';
import type { Occurrence } from '@rookery/protocol';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import styles from './calendar.module.css';
import { dateOf, spell, useNow, weekStart } from './dates.ts';
import { EventChip, keyOf } from './event-link.tsx';
import { isSameMonth, rangeOf } from './period.ts';

/** A busier day says how many more it has. */
const LANES = 3;

interface Props {
  date: string;
  occurrences: Occurrence[];
  onCreate?: (date: string) => void;
}

function Week({
  dates,
  date: shown,
  occurrences,
  onCreate,
}: Props & { dates: string[] }): ReactNode {
  const today = dateOf(useNow());
  const bars = layoutBars(occurrences, rangeOf(dates[0] ?? shown, 7));
  return (
    <div className={styles.week}>
      {dates.map((date, at) => {
        const day = {
          to: '/schedule',
          search: (old: object) => ({ ...old, view: 'day', date }) as const,
        } as const;
        const more = bars.filter(
          ({ lane, column, span }) => lane >= LANES && column <= at && at < column + span,
        );
        return (
          <div
            key={date}
            className={styles.cell}
            style={{ gridColumn: at + 1 }}
            data-outside={!isSameMonth(date, shown)}
          >
            {onCreate && (
              <div aria-hidden className={styles.slots} onClick={() => onCreate(date)} />
            )}
            <Link
              {...day}
              aria-label={spell('full', date)}
              className={styles.number}
              data-today={date === today}
            >
              {Number(date.slice(8))}
            </Link>
            {more.length > 0 && (
              <Link {...day} className={styles.more}>
                {more.length} more
              </Link>
            )}
          </div>
        );
      })}
      {bars
        .filter(({ lane }) => lane < LANES)
        .map(({ item, lane, column, span, ...ends }) => (
          <EventChip
            key={keyOf(item)}
            occurrence={item}
            shape={span > 1 || isBanner(item) ? 'bar' : 'line'}
            {...ends}
            style={{ gridArea: `${lane + 2} / ${column + 1} / auto / span ${span}` }}
          />
        ))}
    </div>
  );
}

export function MonthGrid(props: Props): ReactNode {
  return (
    <div className={styles.month}>
      <div aria-hidden className={styles.weekdays}>
        {weekDates(props.date, weekStart).map((date) => (
          <span key={date}>{spell('weekday', date)}</span>
        ))}
      </div>
      {monthWeeks(props.date, weekStart).map((dates) => (
        <Week key={dates[0]} dates={dates} {...props} />
      ))}
    </div>
  );
}
