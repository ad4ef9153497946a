import { ApiError } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { FormError } from './form.tsx';
import { Notice } from './notice.tsx';
import { Segmented } from './segmented.tsx';

const orders = [
  { value: 'dmy', label: 'Day first' },
  { value: 'mdy', label: 'Month first' },
] as const;

type Order = (typeof orders)[number]['value'];

interface Props {
  /** Why the file was refused, if it was. */
  error: Error | null;
  value: Order | undefined;
  onChange: (order: Order) => void;
}

/** Says why a file cannot be imported, and asks when its dates can be read in two ways. */
export function DateOrder({ error, value, onChange }: Props): ReactNode {
  const isAmbiguous = error instanceof ApiError && error.code === 'AMBIGUOUS_DATES';
  return (
    <>
      {isAmbiguous ? <Notice tone="warning">{error.message}</Notice> : <FormError error={error} />}
      {(isAmbiguous || value) && (
        <Segmented
          label="Dates in this file"
          options={orders}
          value={value ?? null}
          onChange={onChange}
        />
      )}
    </>
  );
}
