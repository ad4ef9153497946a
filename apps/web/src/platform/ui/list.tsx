import { createLink } from '@tanstack/react-router';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './list.module.css';

export function List({ label, children }: { label?: string; children: ReactNode }): ReactNode {
  return (
    <ul aria-label={label} className={styles.list}>
      {children}
    </ul>
  );
}

interface Content {
  /** An avatar, an icon or an icon tile. */
  leading?: ReactNode;
  title: ReactNode;
  description?: ReactNode;
  /** Badges and other things to read. */
  trailing?: ReactNode;
  /** Buttons. They stand beside the row's own link or button, never inside it. */
  actions?: ReactNode;
}

function RowContent({ leading, title, description, trailing }: Content): ReactNode {
  return (
    <>
      {leading}
      <span className={styles.text}>
        <span className={classes(styles.title, 'truncate')}>{title}</span>
        {description && (
          <span className={classes(styles.description, 'any-direction')}>{description}</span>
        )}
      </span>
      {trailing}
    </>
  );
}

interface RowProps extends Content {
  onPress?: () => void;
  isDanger?: boolean;
}

export function Row({ onPress, isDanger, actions, ...content }: RowProps): ReactNode {
  return (
    <li className={styles.item}>
      {onPress ? (
        <button type="button" onClick={onPress} className={styles.row} data-danger={isDanger}>
          <RowContent {...content} />
        </button>
      ) : (
        <div className={styles.row}>
          <RowContent {...content} />
        </div>
      )}
      {actions}
    </li>
  );
}

function RowAnchor(props: Content & Omit<ComponentProps<'a'>, 'title'>): ReactNode {
  const { leading, title, description, trailing, actions, ...anchor } = props;
  return (
    <li className={styles.item}>
      <a {...anchor} className={styles.row}>
        <RowContent {...{ leading, title, description, trailing }} />
      </a>
      {actions}
    </li>
  );
}

export const RowLink = createLink(RowAnchor);
