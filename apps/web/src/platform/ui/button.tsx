import { createLink } from '@tanstack/react-router';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode, Ref } from 'react';
import { Button as AriaButton, type ButtonProps } from 'react-aria-components/Button';
import styles from './button.module.css';
import { classes } from './classes.ts';
import { Spinner } from './spinner.tsx';

interface Look {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  size?: 'md' | 'sm';
  icon?: LucideIcon;
  className?: string;
  children?: ReactNode;
}

type Props = Look & Omit<ButtonProps, keyof Look> & { ref?: Ref<HTMLButtonElement> };

export function Button(props: Props): ReactNode {
  const { variant = 'secondary', size = 'md', icon: Icon, className, children, ...rest } = props;
  // React Aria's own pending state leaves an announcement behind that outlives the button.
  const { isPending, onPress } = props;
  return (
    <AriaButton
      {...rest}
      isPending={false}
      aria-disabled={isPending}
      onPress={isPending ? undefined : onPress}
      className={classes(styles.button, styles[variant], styles[size], className)}
    >
      {isPending ? <Spinner label="Working" /> : Icon && <Icon aria-hidden />}
      {children}
    </AriaButton>
  );
}

interface IconOnly {
  icon: LucideIcon;
  /** What it does, for screen readers and as a tooltip. */
  label: string;
}

export function IconButton({ label, className, ...rest }: Props & IconOnly): ReactNode {
  return (
    <Button
      variant="ghost"
      {...rest}
      aria-label={label}
      render={(props) => <button {...props} title={label} />}
      className={classes(styles.iconOnly, className)}
    />
  );
}

/** A plain link that looks like a button, for downloads and other sites. */
export function ButtonAnchor(props: Look & ComponentProps<'a'>): ReactNode {
  const { variant = 'secondary', size = 'md', icon: Icon, className, children, ...rest } = props;
  return (
    <a {...rest} className={classes(styles.button, styles[variant], styles[size], className)}>
      {Icon && <Icon aria-hidden />}
      {children}
    </a>
  );
}

export function IconAnchor({
  label,
  className,
  ...rest
}: Look & IconOnly & ComponentProps<'a'>): ReactNode {
  return (
    <ButtonAnchor
      variant="ghost"
      {...rest}
      aria-label={label}
      title={label}
      className={classes(styles.iconOnly, className)}
    />
  );
}

export const ButtonLink = createLink(ButtonAnchor);
export const IconLink = createLink(IconAnchor);
