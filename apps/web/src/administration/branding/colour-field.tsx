import type { ReactNode } from 'react';
import { Button, Hint, Inline, Stack, TextField } from '../../platform/index.ts';
import styles from './branding.module.css';

interface Props {
  label: string;
  description: string;
  /** As typed. Empty means the default. */
  value: string;
  fallback: string;
  onChange: (value: string) => void;
}

/** Reads `#1a73e8`, `1A73E8` and `#f80`. */
export function colourIn(typed: string): string | undefined {
  const [, digits] = /^#?([0-9a-f]{3}|[0-9a-f]{6})$/.exec(typed.trim().toLowerCase()) ?? [];
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

export function ColourField({ label, description, value, fallback, onChange }: Props): ReactNode {
  return (
    <Stack gap={1}>
      <Inline className={styles.colour}>
        <TextField
          label={label}
          placeholder={fallback}
          autoComplete="off"
          inputProps={{ autoCapitalize: 'none', spellCheck: false }}
          validate={(typed) => (!typed || colourIn(typed) ? null : `Write it like ${fallback}.`)}
          value={value}
          onChange={onChange}
        />
        <input
          type="color"
          aria-label={`Pick the ${label.toLowerCase()}`}
          value={colourIn(value) ?? fallback}
          onChange={({ target }) => onChange(target.value)}
        />
        {value && (
          <Button
            variant="ghost"
            aria-label={`Reset the ${label.toLowerCase()}`}
            onPress={() => onChange('')}
          >
            Reset
          </Button>
        )}
      </Inline>
      <Hint>{description}</Hint>
    </Stack>
  );
}
