import type { ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './layout.module.css';

interface Props {
  /** A step of the spacing scale. */
  gap?: 1 | 2 | 3 | 4 | 5 | 6;
  className?: string;
  children: ReactNode;
}

export function Stack({ gap = 4, className, children }: Props): ReactNode {
  return (
    <div className={classes(styles.stack, className)} style={{ gap: `var(--space-${gap})` }}>
      {children}
    </div>
  );
}

/** A row that wraps. With `fill`, its children share the width equally. */
export function Inline({
  gap = 2,
  fill,
  className,
  children,
}: Props & { fill?: boolean }): ReactNode {
  return (
    <div
      className={classes(styles.inline, fill && styles.fill, className)}
      style={{ gap: `var(--space-${gap})` }}
    >
      {children}
    </div>
  );
}

export function Hint({ children }: { children: ReactNode }): ReactNode {
  return <p className={styles.hint}>{children}</p>;
}

interface SectionProps {
  title?: string;
  description?: ReactNode;
  action?: ReactNode;
  children: ReactNode;
}

export function Section({ title, description, action, children }: SectionProps): ReactNode {
  return (
    <section className={styles.section}>
      {title && (
        <div className={styles.heading}>
          <div>
            <h2>{title}</h2>
            {description && <Hint>{description}</Hint>}
          </div>
          {action}
        </div>
      )}
      {children}
    </section>
  );
}

export function Card({ className, children }: Omit<Props, 'gap'>): ReactNode {
  return <div className={classes(styles.card, className)}>{children}</div>;
}
