import type { Role } from './users.ts';

interface Rights {
  role: Role;
  manages: boolean;
}

export function manages(user: { role: Role; inManagingGroup: boolean }): boolean {
  return user.role !== 'member' || user.inManagingGroup;
}

/** A role outlasts membership of a team that manages, so it ranks higher. */
function rankOf(rights: Rights | undefined): number {
  if (!rights?.manages) return 0;
  return { member: 1, manager: 2, admin: 3 }[rights.role];
}

/** Nobody may act on an account that outranks their own. */
export function outranks(one: Rights, other: Rights | undefined): boolean {
  return rankOf(one) > rankOf(other);
}
