import type { Child } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { TextField } from '../../platform/index.ts';
import { NameFields } from '../profile/fields.tsx';

export type ChildDetails = Pick<Child, 'firstName' | 'lastName' | 'birthDate'>;

interface Props {
  value: ChildDetails;
  onChange: (changes: Partial<ChildDetails>) => void;
}

export function ChildFields({ value, onChange }: Props): ReactNode {
  return (
    <>
      <NameFields value={value} onChange={onChange} isSomeoneElse />
      <TextField
        label="Birth date"
        type="date"
        description="Optional. Only guardians and managers see it."
        autoComplete="off"
        value={value.birthDate ?? ''}
        onChange={(date) => onChange({ birthDate: date || null })}
      />
    </>
  );
}
