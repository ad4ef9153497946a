import type { Role } from './users.ts';

interface Standing {
  role: Role;
  manages: boolean;
}

export function manages(user: { role: Role; inManagingGroup: boolean }): boolean {
  return user.role !== 'member' || user.inManagingGroup;
}

/** A role outlasts a place in a user group that manages, so it ranks higher. */
function rankOf(standing: Standing | undefined): number {
  if (!standing?.manages) return 0;
  return { member: 1, manager: 2, admin: 3 }[standing.role];
}

/** Nobody may act on an account that outranks their own. */
export function outranks(one: Standing, other: Standing | undefined): boolean {
  return rankOf(one) > rankOf(other);
}
