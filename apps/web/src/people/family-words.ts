import type { User } from '@rookery/protocol';
import { nameOf, type Users } from '../platform/index.ts';

const list = new Intl.ListFormat('en-GB');

/** "Odo and Ida’s parent" for a guardian, "Child" for one who cannot sign in, and else nothing. */
export function familyLabel(user: User | undefined, users: Users): string | undefined {
  if (user?.hasNoSignIn) return 'Child';
  const firstNames = user?.childIds?.flatMap((id) => users.get(id)?.name.split(' ')[0] ?? []);
  return firstNames && `${list.format(firstNames)}’s parent`;
}

export function guardiansLabel(guardianIds: number[], users: Users): string {
  if (guardianIds.length === 0) return 'No guardian';
  return `Child of ${list.format(guardianIds.map((id) => nameOf(users.get(id))))}`;
}
