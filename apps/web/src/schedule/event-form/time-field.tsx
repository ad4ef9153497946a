import { addMinutes, parseStartTime, parseTime } from '@rookery/calendar';
import { type ReactNode, useState } from 'react';
import {
  ComboBox,
  FieldError,
  Input,
  Label,
  ListBox,
  ListBoxItem,
  Popover,
} from 'react-aria-components/ComboBox';
import { fieldStyles } from '../../platform/index.ts';
import { spell } from '../dates.ts';
import styles from './event-form.module.css';

const ANY_DAY = '2001-01-01';
const halfHours = Array.from({ length: 48 }, (_, at) => addMinutes(ANY_DAY, at * 30).slice(11));

interface Props {
  label: string;
  /** `HH:MM`. */
  value: string;
  /** For an end, the start: after 19:00, `8` means 20:00. */
  after?: string;
  onChange: (time: string) => void;
  onFocus?: () => void;
}

function labelOf(time: string): string {
  return spell('clock', `${ANY_DAY}T${time}`);
}

/** Takes `7`, `7p`, `730pm` or `19.30`, and offers the half hours. */
export function TimeField({ label, value, after, onChange, onFocus }: Props): ReactNode {
  const [typed, setTyped] = useState<string>();
  const read = (text: string): string | null =>
    after ? parseTime(text, after) : parseStartTime(text);
  const isUnreadable = typed !== undefined && read(typed) === null;
  const items = [...new Set([...halfHours, value])].sort().map((id) => ({ id }));
  return (
    <ComboBox
      allowsCustomValue
      menuTrigger="focus"
      onFocus={onFocus}
      className={fieldStyles.field}
      items={items}
      value={isUnreadable ? null : value}
      inputValue={typed ?? labelOf(value)}
      validate={() => (isUnreadable ? 'Write a time like 19:30 or 7:30pm.' : null)}
      onInputChange={(text) => {
        const time = read(text);
        setTyped(text);
        if (time) onChange(time);
      }}
      onChange={(time) => {
        if (typeof time === 'string') onChange(time);
        if (typeof time === 'string' || !isUnreadable) setTyped(undefined);
      }}
    >
      <Label className={fieldStyles.label}>{label}</Label>
      <Input className={fieldStyles.input} onFocus={({ target }) => target.select()} />
      <FieldError className={fieldStyles.error} />
      <Popover offset={4} maxHeight={220} className={styles.times}>
        <ListBox<{ id: string }>>
          {({ id }) => <ListBoxItem textValue={labelOf(id)}>{labelOf(id)}</ListBoxItem>}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}
