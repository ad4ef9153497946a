import { type ComponentProps, type ReactNode, useState } from 'react';
import { TextField } from '../../platform/index.ts';
import { localIn } from '../search.ts';

interface Props extends Omit<ComponentProps<typeof TextField>, 'validate'> {
  /** Says what is wrong with a text, or nothing. */
  check: (text: string) => string | null;
  onChange: (text: string) => void;
}

/** Holds what is half typed, and passes on only what is right. */
function TypedField({ check, value, onChange, ...rest }: Props): ReactNode {
  const [typed, setTyped] = useState<string>();
  // Another field's change can make right what was refused, and so never passed on.
  if (typed !== undefined && check(typed) === null) setTyped(undefined);
  return (
    <TextField
      {...rest}
      value={typed ?? value}
      validate={check}
      onChange={(text) => {
        const isRight = check(text) === null;
        setTyped(isRight ? undefined : text);
        if (isRight) onChange(text);
      }}
    />
  );
}

export function DateField({
  min = '',
  ...rest
}: Omit<Props, 'check'> & { min?: string }): ReactNode {
  const check = (text: string): string | null => {
    if (!localIn(text)) return 'Choose a date.';
    return text < min ? 'That is before the start.' : null;
  };
  return <TypedField {...rest} type="date" check={check} inputProps={{ min }} />;
}

interface CountProps {
  label: string;
  max: number;
  value: number | null;
  /** Shown while it is empty. Without one it must be filled. */
  placeholder?: string;
  onChange: (value: number | null) => void;
}

export function CountField({ max, value, onChange, ...rest }: CountProps): ReactNode {
  const check = (text: string): string | null => {
    const isRight = text ? /^[1-9]\d*$/.test(text) && Number(text) <= max : rest.placeholder;
    return isRight ? null : `Give a number from 1 to ${max.toLocaleString()}.`;
  };
  return (
    <TypedField
      {...rest}
      inputMode="numeric"
      autoComplete="off"
      check={check}
      value={String(value ?? '')}
      onChange={(text) => onChange(Number(text) || null)}
    />
  );
}
