import type { ReactNode } from 'react';
import styles from './auth-frame.module.css';
import { Logo } from './logo.tsx';

interface Props {
  title: string;
  description?: ReactNode;
  children?: ReactNode;
}

/** The frame of every screen that is shown to someone who is not signed in. */
export function AuthFrame({ title, description, children }: Props): ReactNode {
  return (
    <main className={styles.frame}>
      <div className={styles.card}>
        <div className={styles.heading}>
          <Logo size="lg" />
          <h1>{title}</h1>
          {description && <p>{description}</p>}
        </div>
        {children}
      </div>
    </main>
  );
}
