import { Eye, EyeOff, Search } from 'lucide-react';
import { type ComponentProps, type ReactNode, useState } from 'react';
import {
  TextField as AriaTextField,
  FieldError,
  Input,
  Label,
  Text,
  TextArea,
  type TextFieldProps,
} from 'react-aria-components/TextField';
import { classes } from './classes.ts';
import styles from './field.module.css';

interface Props extends Omit<TextFieldProps, 'children' | 'className'> {
  label: string;
  description?: ReactNode;
  /** Marks the field invalid, and says why. */
  error?: string;
  placeholder?: string;
  /** Makes it a text area. */
  rows?: number;
  /** For the input itself, such as `min` and `max`. */
  inputProps?: ComponentProps<'input'>;
  className?: string;
}

export function TextField(props: Props): ReactNode {
  const { label, description, error, placeholder, rows, inputProps, className, ...rest } = props;
  const [isRevealed, setRevealed] = useState(false);
  const RevealIcon = isRevealed ? EyeOff : Eye;
  return (
    <AriaTextField
      isInvalid={error ? true : undefined}
      {...rest}
      type={isRevealed ? 'text' : rest.type}
      className={classes(styles.field, className)}
    >
      <Label className={styles.label}>{label}</Label>
      {rows ? (
        <TextArea rows={rows} placeholder={placeholder} className={styles.input} />
      ) : (
        <div className={styles.line}>
          <Input placeholder={placeholder} {...inputProps} className={styles.input} />
          {rest.type === 'password' && (
            <button
              type="button"
              aria-pressed={isRevealed}
              onClick={() => setRevealed(!isRevealed)}
            >
              <RevealIcon aria-hidden />
              <span className="visually-hidden">Reveal</span>
            </button>
          )}
        </div>
      )}
      {description && (
        <Text slot="description" className={styles.description}>
          {description}
        </Text>
      )}
      <FieldError className={styles.error}>{error}</FieldError>
    </AriaTextField>
  );
}

interface SearchProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function SearchField({ label, onChange, className, ...rest }: SearchProps): ReactNode {
  return (
    <div className={classes(styles.search, className)}>
      <Search aria-hidden />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        autoComplete="off"
        enterKeyHint="search"
        {...rest}
        onChange={(event) => onChange(event.target.value)}
        className={styles.input}
      />
    </div>
  );
}
