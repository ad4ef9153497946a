import type { ReactNode } from 'react';
import styles from './tone.module.css';

interface Props {
  tone?: 'neutral' | 'accent' | 'success' | 'warning' | 'danger';
  children: ReactNode;
}

export function Badge({ tone = 'neutral', children }: Props): ReactNode {
  return (
    <span className={styles.badge} data-tone={tone}>
      {children}
    </span>
  );
}

/** A number of things that wait, read out as "3 unread". It draws nothing for none. */
export function Count({ value, label = 'unread' }: { value: number; label?: string }): ReactNode {
  if (value === 0) return null;
  return (
    <span className={styles.count}>
      {value > 99 ? '99+' : value}
      <span className="visually-hidden"> {label}</span>
    </span>
  );
}
