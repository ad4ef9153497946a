import { type FormEvent, type ReactNode, useState } from 'react';
import { Form as AriaForm } from 'react-aria-components/Form';
import { Button } from './button.tsx';
import styles from './form.module.css';
import { messageOf, Notice } from './notice.tsx';

interface Props {
  /** While it runs the button spins. What it throws is shown above the button. */
  onSubmit: () => unknown;
  submitLabel: string;
  isDanger?: boolean;
  isDisabled?: boolean;
  /** Stretches the button across the form. */
  isWide?: boolean;
  onCancel?: () => void;
  children?: ReactNode;
}

export function Form(props: Props): ReactNode {
  const { onSubmit, submitLabel, isDanger, isDisabled, isWide, onCancel, children } = props;
  const [isPending, setPending] = useState(false);
  const [error, setError] = useState<unknown>();

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    // React passes events up through portals, from a dialog's form to the form beneath it.
    event.stopPropagation();
    if (isPending || isDisabled) return;
    setPending(true);
    setError(undefined);
    try {
      await onSubmit();
    } catch (cause) {
      setError(cause);
    } finally {
      setPending(false);
    }
  }

  return (
    <AriaForm onSubmit={submit} className={styles.form}>
      {children}
      <FormError error={error} />
      <div className={styles.actions} data-wide={isWide}>
        {onCancel && <Button onPress={onCancel}>Cancel</Button>}
        <Button
          type="submit"
          variant={isDanger ? 'danger' : 'primary'}
          isPending={isPending}
          isDisabled={isDisabled}
        >
          {submitLabel}
        </Button>
      </div>
    </AriaForm>
  );
}

export function FormError({ error }: { error: unknown }): ReactNode {
  return error ? <Notice tone="danger">{messageOf(error)}</Notice> : null;
}
