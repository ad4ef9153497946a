import { limits } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { Inline, TextField } from '../../platform/index.ts';

interface Props<T> {
  value: T;
  onChange: (changes: Partial<T>) => void;
  /** Keeps the browser from filling in the details of whoever is typing. */
  isSomeoneElse?: boolean;
}

export function NameFields(props: Props<{ firstName: string; lastName: string }>): ReactNode {
  const { value, onChange, isSomeoneElse } = props;
  return (
    <Inline fill gap={3}>
      <TextField
        label="First name"
        autoComplete={isSomeoneElse ? 'off' : 'given-name'}
        isRequired
        maxLength={limits.nameCharacters}
        value={value.firstName}
        onChange={(firstName) => onChange({ firstName })}
      />
      <TextField
        label="Last name"
        autoComplete={isSomeoneElse ? 'off' : 'family-name'}
        maxLength={limits.nameCharacters}
        value={value.lastName}
        onChange={(lastName) => onChange({ lastName })}
      />
    </Inline>
  );
}

export function PhoneAndBirthFields(
  props: Props<{ phone: string; birthDate: string | null }>,
): ReactNode {
  const { value, onChange, isSomeoneElse } = props;
  return (
    <Inline fill gap={3}>
      <TextField
        label="Phone"
        type="tel"
        description={isSomeoneElse && 'They choose who sees it.'}
        autoComplete={isSomeoneElse ? 'off' : 'tel'}
        maxLength={limits.phoneCharacters}
        value={value.phone}
        onChange={(phone) => onChange({ phone })}
      />
      <TextField
        label="Birth date"
        type="date"
        description="Only managers see it."
        autoComplete={isSomeoneElse ? 'off' : 'bday'}
        value={value.birthDate ?? ''}
        onChange={(date) => onChange({ birthDate: date || null })}
      />
    </Inline>
  );
}

export function EmailField({
  value,
  onChange,
  isSomeoneElse,
}: Props<{ email: string }>): ReactNode {
  return (
    <TextField
      label="Email"
      inputMode="email"
      autoComplete={isSomeoneElse ? 'off' : 'email'}
      inputProps={{ autoCapitalize: 'none', spellCheck: false }}
      isRequired
      value={value.email}
      onChange={(email) => onChange({ email })}
    />
  );
}

interface PasswordProps {
  label: string;
  value: string;
  onChange: (password: string) => void;
}

/** Typed twice, because without mail a slip would lock its owner out. */
export function NewPasswordFields({ label, value, onChange }: PasswordProps): ReactNode {
  const { min, max } = limits.passwordCharacters;
  return (
    <>
      <TextField
        label={label}
        description={`At least ${min} characters.`}
        type="password"
        autoComplete="new-password"
        isRequired
        minLength={min}
        maxLength={max}
        value={value}
        onChange={onChange}
      />
      <TextField
        label="Repeat it"
        type="password"
        autoComplete="new-password"
        isRequired
        validate={(repeated) => (repeated === value ? null : 'The two passwords are not the same.')}
      />
    </>
  );
}
