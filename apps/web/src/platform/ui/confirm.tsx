import type { ReactNode } from 'react';
import { Dialog } from './dialog.tsx';
import { Form } from './form.tsx';

interface Props {
  title: string;
  confirmLabel: string;
  isDanger?: boolean;
  /** The dialog closes when it succeeds, and shows what it throws. */
  onConfirm: () => unknown;
  onClose: () => void;
  children: ReactNode;
}

export function Confirm(props: Props): ReactNode {
  const { title, confirmLabel, isDanger = true, onConfirm, onClose, children } = props;
  return (
    <Dialog title={title} role="alertdialog" size="sm" onClose={onClose}>
      <Form
        submitLabel={confirmLabel}
        isDanger={isDanger}
        onCancel={onClose}
        onSubmit={async () => {
          await onConfirm();
          onClose();
        }}
      >
        <div>{children}</div>
      </Form>
    </Dialog>
  );
}
