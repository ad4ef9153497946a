import type { Role } from '@rookery/protocol';

export const roleNames: Record<Role, string> = {
  member: 'Member',
  manager: 'Manager',
  admin: 'Admin',
};

export const roleOptions = (['member', 'manager', 'admin'] as const).map((value) => ({
  value,
  label: roleNames[value],
}));

export function peopleCount(count: number): string {
  return count === 1 ? '1 person' : `${count.toLocaleString()} people`;
}
