import type { User } from '@rookery/protocol';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './avatar.module.css';

const colours = '#1a73e8 #ea4335 #34a853 #fa7b17 #a142f4 #00897b #e91e8c #0097a7'.split(' ');

export type AvatarSize = 'xs' | 'sm' | 'md' | 'lg' | 'xl';
export type Person = Pick<User, 'name'> & Partial<Pick<User, 'displayName' | 'avatarUrl'>>;

/** Stands for a name that is still being fetched. */
export const NAME_PENDING = '…';

/** What a person is called on every screen. */
export function nameOf(person: Person | undefined): string {
  return person?.displayName ?? person?.name ?? 'Someone';
}

export function colourOf(name: string): string | undefined {
  return colours[name.charCodeAt(0) % colours.length];
}

function initialsOf(name: string): string {
  const letters = name.match(/(?<=^|\s)[\p{L}\p{N}]/gu) ?? [...name].slice(0, 1);
  return [letters[0], letters.slice(1).at(-1)].join('').toUpperCase();
}

interface Props {
  user: Person | undefined;
  size?: AvatarSize;
  isOnline?: boolean;
}

/** It is decoration: the name must stand beside it, or label the button that holds it. */
export function Avatar({ user, size = 'md', isOnline }: Props): ReactNode {
  const name = nameOf(user);
  return (
    <span className={styles.avatar} data-size={size}>
      {user?.avatarUrl ? (
        <img src={user.avatarUrl} alt="" loading="lazy" />
      ) : name === NAME_PENDING ? (
        <span aria-hidden style={{ background: 'var(--line)' }} />
      ) : (
        <span aria-hidden data-initials={initialsOf(name)} style={{ background: colourOf(name) }} />
      )}
      {isOnline && <span role="img" aria-label="Online" className={styles.online} />}
    </span>
  );
}

/** Stands where an avatar would, for a thing rather than a person. */
export function IconTile(props: {
  icon: LucideIcon;
  size?: AvatarSize;
  colour?: string;
}): ReactNode {
  const { icon: Icon, size = 'md', colour } = props;
  return (
    <span className={styles.tile} data-size={size} style={{ color: colour }}>
      <Icon aria-hidden />
    </span>
  );
}
