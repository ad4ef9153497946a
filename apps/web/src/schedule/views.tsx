import { type DayRange, groupByDay } from '@rookery/calendar';
import type { Occurrence } from '@rookery/protocol';
import { CalendarDays, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, ButtonLink, EmptyState, Hint, Inline } from '../platform/index.ts';
import agenda from './agenda.module.css';
import { Agenda, AgendaRow } from './agenda.tsx';
import { DatePicker } from './date-picker.tsx';
import { isOver, spell, useNow } from './dates.ts';
import { useIsPhone } from './device.ts';
import { keyOf } from './event-link.tsx';
import { MonthGrid } from './month-grid.tsx';
import { rangeOf, stepped, type View } from './period.ts';
import { useInvitableTeams } from './queries.ts';
import styles from './schedule.module.css';
import { TimeGrid } from './time-grid.tsx';

interface Props {
  date: string;
  range: DayRange;
  occurrences: Occurrence[];
  onSelect: (date: string) => void;
  onCreate?: (start: string) => void;
}

function Column({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={styles.scroller}>
      <div className={styles.column}>{children}</div>
    </div>
  );
}

function AgendaView({ date, range, occurrences, onSelect }: Props): ReactNode {
  const next = stepped('agenda', date, 1);
  const mayCreate = useInvitableTeams().length > 0;
  const onward = <Button onPress={() => onSelect(next)}>Go to {spell('month', next)}</Button>;
  return (
    <Column>
      {occurrences.length === 0 ? (
        <EmptyState
          icon={CalendarDays}
          title={`Nothing in ${spell('month', date)}`}
          action={
            <Inline>
              {mayCreate && (
                <ButtonLink to="/schedule/new" variant="primary">
                  Schedule an event
                </ButtonLink>
              )}
              {onward}
            </Inline>
          }
        >
          Events appear here as soon as they are scheduled.
        </EmptyState>
      ) : (
        <>
          <Agenda occurrences={occurrences} firstDate={range.firstDate} />
          {onward}
        </>
      )}
    </Column>
  );
}

function DayView({ date, range, occurrences, onSelect, onCreate }: Props): ReactNode {
  return (
    <>
      <DatePicker range={range} selected={date} occurrences={occurrences} onSelect={onSelect} />
      <TimeGrid key={date} range={rangeOf(date, 1)} occurrences={occurrences} onCreate={onCreate} />
    </>
  );
}

function MonthView(props: Props): ReactNode {
  const { date, range, occurrences, onSelect } = props;
  if (!useIsPhone()) return <MonthGrid {...props} />;
  const items = groupByDay(occurrences, rangeOf(date, 1)).flatMap((day) => day.items);
  return (
    <div className={styles.scroller}>
      <DatePicker range={range} selected={date} occurrences={occurrences} onSelect={onSelect} />
      <section className={styles.chosenDay}>
        <h2>{spell('full', date)}</h2>
        {items.length === 0 && <Hint>Nothing is scheduled.</Hint>}
        <ul className={agenda.rows}>
          {items.map((each) => (
            <AgendaRow key={keyOf(each)} occurrence={each} />
          ))}
        </ul>
      </section>
    </div>
  );
}

export function Matches({ range, occurrences }: Props): ReactNode {
  const now = useNow();
  const coming = occurrences.filter((each) => !isOver(each, now));
  return (
    <Column>
      {coming.length === 0 ? (
        <EmptyState icon={SearchX} title="No events match">
          Keywords and answers are looked for from today on.
        </EmptyState>
      ) : (
        <Agenda occurrences={coming} firstDate={range.firstDate} />
      )}
    </Column>
  );
}

export const viewComponents: Record<View, (props: Props) => ReactNode> = {
  agenda: AgendaView,
  day: DayView,
  week: TimeGrid,
  month: MonthView,
};
