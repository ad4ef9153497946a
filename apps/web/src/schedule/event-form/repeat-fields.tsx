import {
  addDays,
  describeRepeat,
  formatRule,
  parseRule,
  type Rule,
  repeatChoices,
  untilDate,
  weekDates,
} from '@rookery/calendar';
import type { ReactNode } from 'react';
import { Inline, Notice, Select } from '../../platform/index.ts';
import { dateOf, spell, weekStart } from '../dates.ts';
import type { DraftProps } from './draft.ts';
import { Toggles } from './toggles.tsx';
import { CountField, DateField } from './typed-field.tsx';

const frequencies = [
  { value: 'NONE', label: 'Does not repeat' },
  { value: 'DAILY', label: 'Daily' },
  { value: 'WEEKLY', label: 'Weekly' },
  { value: 'MONTHLY', label: 'Monthly' },
  { value: 'YEARLY', label: 'Yearly' },
] as const;
const units = { DAILY: 'days', WEEKLY: 'weeks', MONTHLY: 'months', YEARLY: 'years' };
const endings = [
  { value: 'never', label: 'Never' },
  { value: 'until', label: 'On a date' },
  { value: 'count', label: 'After a number' },
] as const;

interface Props extends Pick<DraftProps, 'draft'> {
  rule: Rule;
  onRule: (rule: Rule) => void;
}

function Weekdays({ draft, rule, onRule }: Props): ReactNode {
  const options = weekDates(dateOf(draft.start), weekStart).map((date, at) => ({
    date,
    value: ((weekStart + at - 1) % 7) + 1,
    label: spell('weekdayInFull', date),
    short: spell('initial', date),
  }));
  const ofStart = options
    .filter(({ date }) => date === dateOf(draft.start))
    .map(({ value }) => value);
  return (
    <Toggles
      label="On"
      options={options}
      chosen={rule.byDay?.map(({ weekday }) => weekday) ?? ofStart}
      onChange={(days) =>
        days.length > 0 && onRule({ ...rule, byDay: days.sort().map((weekday) => ({ weekday })) })
      }
    />
  );
}

function DayOfMonth({ draft, rule, onRule }: Props): ReactNode {
  const { interval, count, until, ...pattern } = rule;
  const choices = repeatChoices(draft.start).filter(({ freq }) => freq === 'MONTHLY');
  const options = [...new Set([...choices, pattern].map(formatRule))].map((rrule) => ({
    value: rrule,
    label: describeRepeat({ ...draft, rrule }).replace('Every month on the', 'The'),
  }));
  return (
    <Select
      label="On"
      options={options}
      value={formatRule(pattern)}
      onChange={(chosen) => onRule({ ...parseRule(chosen), interval, count, until })}
    />
  );
}

function Ending({ draft, rule, onRule }: Props): ReactNode {
  const until = untilDate(draft);
  const firstDate = dateOf(draft.start);
  return (
    <Inline fill gap={3}>
      <Select
        label="Ends"
        options={endings}
        value={(until && 'until') || (rule.count && 'count') || 'never'}
        onChange={(ending) =>
          onRule({
            ...rule,
            until: ending === 'until' ? addDays(firstDate, 91) : undefined,
            count: ending === 'count' ? 10 : undefined,
          })
        }
      />
      {until && (
        <DateField
          label="Last date"
          min={firstDate}
          value={until}
          onChange={(date) => onRule({ ...rule, until: date })}
        />
      )}
      {rule.count && (
        <CountField
          label="Number of dates"
          max={9999}
          value={rule.count}
          onChange={(count) => onRule({ ...rule, count: count ?? 1 })}
        />
      )}
    </Inline>
  );
}

export function RepeatFields({ draft, onChange }: DraftProps): ReactNode {
  const rule = draft.rrule ? parseRule(draft.rrule) : undefined;
  const onRule = (changed?: Rule): void =>
    onChange({
      rrule: changed ? formatRule(changed) : null,
      isRepeatTouched: true,
      repeatAsSet: undefined,
    });
  const props = rule && { draft, rule, onRule };

  function setFrequency(freq: string): void {
    const choice = repeatChoices(draft.start).find((each) => each.freq === freq);
    onRule(choice && { ...choice, count: rule?.count, until: rule?.until });
  }

  return (
    <>
      <Inline fill gap={3}>
        <Select
          label="Repeat"
          options={frequencies}
          value={rule?.freq ?? 'NONE'}
          onChange={setFrequency}
        />
        {rule && (
          <CountField
            label={`Every how many ${units[rule.freq]}`}
            max={999}
            value={rule.interval ?? 1}
            onChange={(interval) => onRule({ ...rule, interval: interval ?? 1 })}
          />
        )}
      </Inline>
      {props && rule.freq === 'WEEKLY' && <Weekdays {...props} />}
      {props && rule.freq === 'MONTHLY' && <DayOfMonth {...props} />}
      {props && <Ending {...props} />}
      {props && <Notice>{describeRepeat(draft)}</Notice>}
    </>
  );
}
