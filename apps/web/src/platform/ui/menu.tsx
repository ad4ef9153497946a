import { Ellipsis, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  MenuTrigger,
} from 'react-aria-components/Menu';
import { IconButton } from './button.tsx';
import styles from './menu.module.css';
import { Popover } from './popover.tsx';

interface Props {
  label: string;
  /** A button from the kit, in place of the three dots. */
  trigger?: ReactNode;
  children: ReactNode;
}

export function Menu({ label, trigger, children }: Props): ReactNode {
  return (
    <MenuTrigger>
      {trigger ?? <IconButton icon={Ellipsis} label={label} />}
      <Popover>
        <MenuList label={label}>{children}</MenuList>
      </Popover>
    </MenuTrigger>
  );
}

/** The items alone, for a popover that holds more than a menu. */
export function MenuList({ label, children }: Omit<Props, 'trigger'>): ReactNode {
  return (
    <AriaMenu aria-label={label} autoFocus className={styles.menu}>
      {children}
    </AriaMenu>
  );
}

interface ItemProps {
  icon?: LucideIcon;
  isDanger?: boolean;
  isDisabled?: boolean;
  onAction: () => void;
  children: string;
}

export function MenuItem({ icon: Icon, isDanger, children, ...rest }: ItemProps): ReactNode {
  return (
    <AriaMenuItem {...rest} textValue={children} className={styles.item} data-danger={isDanger}>
      {Icon && <Icon aria-hidden />}
      {children}
    </AriaMenuItem>
  );
}
