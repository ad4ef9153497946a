import {
  addDays,
  addMinutes,
  type DayRange,
  isBanner,
  layoutBars,
  layoutDay,
  minutesBetween,
} from '@rookery/calendar';
import type { Occurrence } from '@rookery/protocol';
import { Link } from '@tanstack/react-router';
import {
  type CSSProperties,
  type MouseEvent,
  type ReactNode,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import styles from './calendar.module.css';
import { dateOf, spell, useNow } from './dates.ts';
import { EventChip, keyOf } from './event-link.tsx';

const DAY_MINUTES = 1440;
const HOURS = Array.from({ length: 23 }, (_, at) => at + 1);

interface Props {
  range: DayRange;
  occurrences: Occurrence[];
  /** Called with the local time of an empty place that was clicked. */
  onCreate?: (start: string) => void;
}

function share(part: number, whole = DAY_MINUTES): string {
  return `${(100 * part) / whole}%`;
}

function DayColumn({ date, range, occurrences, onCreate }: Props & { date: string }): ReactNode {
  const now = useNow();

  function createAt({ currentTarget, clientY }: MouseEvent): void {
    const { top, height } = currentTarget.getBoundingClientRect();
    onCreate?.(addMinutes(date, 30 * Math.floor((48 * (clientY - top)) / height)));
  }

  return (
    <section aria-label={spell('full', date)} className={styles.column}>
      {/* A shortcut for a pointer. The keyboard has the New event button. */}
      {onCreate && <div aria-hidden className={styles.slots} onClick={createAt} />}
      {layoutDay(occurrences, date, range.timeZone).map(({ item, ...block }) => (
        <EventChip
          key={keyOf(item)}
          occurrence={item}
          shape="block"
          continuesBefore={block.continuesBefore}
          continuesAfter={block.continuesAfter}
          style={{
            top: share(block.startMinute),
            height: share(block.endMinute - block.startMinute),
            left: share(block.column, block.columns),
            width: `calc(${share(block.span, block.columns)} - 2px)`,
          }}
        />
      ))}
      {dateOf(now) === date && (
        <div
          role="img"
          aria-label="Now"
          className={styles.now}
          style={{ top: share(minutesBetween(date, now)) }}
        />
      )}
    </section>
  );
}

/** One day or a week by the hour, with whole days as bars above. */
export function TimeGrid(props: Props): ReactNode {
  const { range, occurrences } = props;
  const now = useNow();
  const scroller = useRef<HTMLElement>(null);
  const dates = Array.from({ length: range.days }, (_, at) => addDays(range.firstDate, at));
  const bars = layoutBars(occurrences.filter(isBanner), range);
  const columns: CSSProperties = {
    gridTemplateColumns: `var(--gutter) repeat(${range.days}, minmax(0, 1fr))`,
  };
  const starts = dates
    .flatMap((date) => layoutDay(occurrences, date, range.timeZone))
    .flatMap((block) => (block.continuesBefore ? [] : block.startMinute));
  const firstMinute = starts.length > 0 ? Math.min(...starts) : minutesBetween(dateOf(now), now);
  // It opens at the first event. A change that arrives while it is open moves nothing.
  const [opening] = useState(firstMinute - 75);
  useLayoutEffect(() => {
    const grid = scroller.current;
    grid?.scrollTo({ top: (opening / DAY_MINUTES) * grid.scrollHeight });
  }, [opening]);

  return (
    <div className={styles.timeGrid}>
      {(range.days > 1 || bars.length > 0) && (
        <div className={styles.heads} style={columns}>
          {range.days > 1 &&
            dates.map((date, at) => (
              <Link
                key={date}
                from="/schedule/"
                to="."
                search={(old) => ({ ...old, view: 'day', date })}
                aria-label={spell('full', date)}
                className={styles.head}
                style={{ gridArea: `1 / ${at + 2}` }}
              >
                {spell('weekday', date)}
                <span className={styles.number} data-today={date === dateOf(now)}>
                  {Number(date.slice(8))}
                </span>
              </Link>
            ))}
          {bars.map(({ item, lane, column, span, ...ends }) => (
            <EventChip
              key={keyOf(item)}
              occurrence={item}
              shape="bar"
              {...ends}
              style={{ gridArea: `${lane + 2} / ${column + 2} / auto / span ${span}` }}
            />
          ))}
        </div>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll an empty day */}
      <section ref={scroller} aria-label="Hours" tabIndex={0} className={styles.hours}>
        <div className={styles.day} style={columns}>
          <div aria-hidden className={styles.gutter}>
            {HOURS.map((hour) => (
              <span key={hour} style={{ top: share(hour, 24) }}>
                {spell('hour', addMinutes(range.firstDate, hour * 60))}
              </span>
            ))}
          </div>
          {dates.map((date) => (
            <DayColumn key={date} {...props} date={date} />
          ))}
        </div>
      </section>
    </div>
  );
}
