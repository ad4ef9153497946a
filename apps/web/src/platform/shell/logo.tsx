import type { ReactNode } from 'react';
import styles from './shell.module.css';
import { Slot } from './slots.tsx';

const rook = <img src="/icon.svg" alt="" />;

export function Logo({ size }: { size: 'sm' | 'lg' }): ReactNode {
  return (
    <span className={styles.logo} data-size={size}>
      <Slot name="logo" props={{ fallback: rook }}>
        {rook}
      </Slot>
    </span>
  );
}
