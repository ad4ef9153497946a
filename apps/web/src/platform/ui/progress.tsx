import type { ReactNode } from 'react';
import styles from './progress.module.css';

/** `value` runs from 0 to 1. Without one, the bar only shows that work goes on. */
export function Progress({ label, value }: { label: string; value?: number }): ReactNode {
  return <progress aria-label={label} value={value} className={styles.bar} />;
}
