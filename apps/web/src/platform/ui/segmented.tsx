import type { ReactNode } from 'react';
import { Label, RadioButton, RadioField, RadioGroup } from 'react-aria-components/RadioGroup';
import styles from './choice.module.css';
import field from './field.module.css';
import type { Option } from './select.tsx';

interface Props<T> {
  label: string;
  hideLabel?: boolean;
  options: readonly Option<T>[];
  value: T | null;
  onChange: (value: T) => void;
  isDisabled?: boolean;
}

/** One of a few choices, side by side. It also serves as the tabs of a screen. */
export function Segmented<T extends string>(props: Props<T>): ReactNode {
  const { label, hideLabel, options, onChange, ...rest } = props;
  return (
    <RadioGroup
      {...rest}
      orientation="horizontal"
      className={field.field}
      onChange={(value) => {
        const chosen = options.find((option) => option.value === value);
        if (chosen) onChange(chosen.value);
      }}
    >
      <Label className={hideLabel ? 'visually-hidden' : field.label}>{label}</Label>
      <div className={styles.segments}>
        {options.map((option) => (
          <RadioField key={option.value} value={option.value}>
            <RadioButton className={styles.segment}>{option.label}</RadioButton>
          </RadioField>
        ))}
      </div>
    </RadioGroup>
  );
}
