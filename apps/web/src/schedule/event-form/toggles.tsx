import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, fieldStyles } from '../../platform/index.ts';
import styles from './event-form.module.css';

interface Props {
  label: string;
  /** An option with a `short` text is drawn round, and read out by its label. */
  options: { value: number; label: string; short?: string }[];
  chosen: number[];
  onChange: (chosen: number[]) => void;
  description?: string;
}

/** Any number of a few options. */
export function Toggles({ label, options, chosen, onChange, description }: Props): ReactNode {
  return (
    <fieldset className={styles.toggles}>
      <legend className={fieldStyles.label}>{label}</legend>
      <div>
        {options.map(({ value, label: name, short }) => {
          const isOn = chosen.includes(value);
          return (
            <Button
              key={value}
              size="sm"
              variant={isOn ? 'primary' : 'secondary'}
              icon={isOn && !short ? Check : undefined}
              aria-label={name}
              aria-pressed={isOn}
              data-round={short !== undefined}
              onPress={() =>
                onChange(isOn ? chosen.filter((each) => each !== value) : [...chosen, value])
              }
            >
              <span className="truncate">{short ?? name}</span>
            </Button>
          );
        })}
      </div>
      {description && <p className={fieldStyles.description}>{description}</p>}
    </fieldset>
  );
}
