import { ChevronDown } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { classes } from './classes.ts';
import styles from './field.module.css';

export interface Option<T> {
  value: T;
  label: string;
}

interface Props<T> {
  label: string;
  hideLabel?: boolean;
  description?: ReactNode;
  options: readonly Option<T>[];
  value: T;
  onChange: (value: T) => void;
  isDisabled?: boolean;
  className?: string;
}

/** The browser's own list, which is the best one on a phone and stays quick with thousands. */
export function Select<T extends string | number>(props: Props<T>): ReactNode {
  const { label, hideLabel, description, options, value, onChange, isDisabled, className } = props;
  const id = useId();
  return (
    <div className={classes(styles.field, className)}>
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : styles.label}>
        {label}
      </label>
      <div className={styles.select}>
        <select
          id={id}
          value={value}
          disabled={isDisabled}
          aria-describedby={description ? `${id}-description` : undefined}
          className={styles.input}
          onChange={({ target }) => {
            const chosen = options[target.selectedIndex];
            if (chosen) onChange(chosen.value);
          }}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
        <ChevronDown aria-hidden />
      </div>
      {description && (
        <span id={`${id}-description`} className={styles.description}>
          {description}
        </span>
      )}
    </div>
  );
}
