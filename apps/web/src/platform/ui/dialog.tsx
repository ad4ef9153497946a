import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components/Modal';
import { IconButton } from './button.tsx';
import styles from './dialog.module.css';

interface Props {
  title: string;
  /** Keeps the title for screen readers only, and drops the close button with it. */
  hideTitle?: boolean;
  size?: 'sm' | 'md' | 'lg';
  role?: 'dialog' | 'alertdialog';
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered. On a phone it is a sheet. */
export function Dialog({
  title,
  hideTitle,
  size = 'md',
  role,
  onClose,
  children,
}: Props): ReactNode {
  return (
    <ModalOverlay isOpen isDismissable onOpenChange={() => onClose()} className={styles.overlay}>
      <Modal className={styles.modal} data-size={size}>
        <AriaDialog role={role} className={styles.dialog}>
          <div className={hideTitle ? 'visually-hidden' : styles.header}>
            <Heading slot="title">{title}</Heading>
            {!hideTitle && <IconButton icon={X} label="Close" onPress={onClose} />}
          </div>
          <div className={styles.body}>{children}</div>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
