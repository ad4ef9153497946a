import { addDays, addMinutes, isDate, minutesBetween } from '@rookery/calendar';
import { type ReactNode, useRef, useState } from 'react';
import { Hint, Switch } from '../../platform/index.ts';
import { dateOf, viewerZone } from '../dates.ts';
import { type DraftProps, startingAt } from './draft.ts';
import styles from './event-form.module.css';
import { TimeField } from './time-field.tsx';
import { DateField } from './typed-field.tsx';

export function WhenFields({ draft, onChange }: DraftProps): ReactNode {
  const { start, end } = draft;
  const allDay = isDate(start);
  const [timed, setTimed] = useState({ time: 'T09:00', minutes: 60 });
  /** As of entering the end time, since a half-typed one can make the event shorter than a day. */
  const spansDays = useRef(false);

  function setAllDay(isOn: boolean): void {
    if (isOn) {
      setTimed({ time: start.slice(10), minutes: minutesBetween(start, end) });
      const lastDay = dateOf(end > start ? addMinutes(end, -1) : start);
      onChange({ start: dateOf(start), end: addDays(lastDay, 1) });
    } else {
      onChange({ start: start + timed.time, end: addMinutes(start + timed.time, timed.minutes) });
    }
  }

  /** Unless the event spans days, it ends the first time that the clock shows this. */
  function setEndTime(time: string): void {
    if (time === end.slice(11)) return;
    const wanted = `${dateOf(spansDays.current ? end : start)}T${time}`;
    onChange({ end: wanted < start ? addDays(wanted, 1) : wanted });
  }

  return (
    <>
      <div className={styles.when}>
        <div>
          <DateField
            label="Start date"
            value={dateOf(start)}
            onChange={(date) => onChange(startingAt(draft, date + start.slice(10)))}
          />
          {!allDay && (
            <TimeField
              label="Start time"
              value={start.slice(11)}
              onChange={(time) => onChange(startingAt(draft, `${dateOf(start)}T${time}`))}
            />
          )}
        </div>
        <div>
          <DateField
            label="End date"
            min={dateOf(start)}
            value={allDay ? addDays(end, -1) : dateOf(end)}
            onChange={(date) => onChange({ end: allDay ? addDays(date, 1) : date + end.slice(10) })}
          />
          {!allDay && (
            <TimeField
              label="End time"
              value={end.slice(11)}
              after={start.slice(11)}
              onChange={setEndTime}
              onFocus={() => {
                spansDays.current = minutesBetween(start, end) >= 1440;
              }}
            />
          )}
        </div>
      </div>
      {!allDay && draft.timeZone !== viewerZone && (
        <Hint>These are the times in {draft.timeZone.replaceAll('_', ' ')}.</Hint>
      )}
      <Switch isSelected={allDay} onChange={setAllDay}>
        All day
      </Switch>
    </>
  );
}
