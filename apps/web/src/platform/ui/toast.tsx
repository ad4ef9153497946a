import { createStore } from '@rookery/client';
import { X } from 'lucide-react';
import { type ReactNode, useSyncExternalStore } from 'react';
import { createPortal } from 'react-dom';
import { messageOf } from './notice.tsx';
import styles from './toast.module.css';

interface Toast {
  message: string;
  /** A toast with an action stays until it is used or dismissed. */
  action?: { label: string; onPress: () => void; onClose?: () => void };
}

const SHOWN_MS = 5_000;
const toasts = createStore<Toast[]>([]);

function dismiss(gone: Toast): void {
  toasts.update((all) => all.filter((other) => other !== gone));
  gone.action?.onClose?.();
}

export function toast(message: string, action?: Toast['action']): void {
  const shown = { message, action };
  toasts.update((all) => [...all.filter((other) => other.message !== message).slice(-2), shown]);
  if (!action) setTimeout(dismiss, SHOWN_MS, shown);
}

/** For an action with no form to show its failure in: `api(...).catch(toastError)`. */
export function toastError(error: unknown): void {
  toast(messageOf(error));
}

export function Toasts(): ReactNode {
  const shown = useSyncExternalStore(toasts.subscribe, toasts.get);
  return createPortal(
    // The attribute keeps toasts readable and pressable above an open dialog.
    <div aria-live="polite" data-react-aria-top-layer="true" className={styles.toasts}>
      {shown.map((item) => (
        <div key={item.message} className={styles.toast}>
          <span>{item.message}</span>
          {item.action && (
            <button
              type="button"
              onClick={() => {
                dismiss(item);
                item.action?.onPress();
              }}
            >
              {item.action.label}
            </button>
          )}
          <button type="button" aria-label="Dismiss" onClick={() => dismiss(item)}>
            <X aria-hidden />
          </button>
        </div>
      ))}
    </div>,
    document.body,
  );
}
