import type { ReactNode } from 'react';
import { Popover as AriaPopover, type PopoverProps } from 'react-aria-components/Popover';
import styles from './menu.module.css';

/** Floats beside its trigger. On a phone it is a sheet. */
export function Popover(props: Omit<PopoverProps, 'className'>): ReactNode {
  return <AriaPopover placement="bottom end" offset={4} {...props} className={styles.popover} />;
}
