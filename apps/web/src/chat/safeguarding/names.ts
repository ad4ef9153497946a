import { nameOf, type Users } from '../../platform/index.ts';

const list = new Intl.ListFormat('en-GB');

/** Gives "Ann, Ben and Cleo". */
export function listNames(userIds: number[], users: Users): string {
  return list.format([...new Set(userIds)].map((id) => nameOf(users.get(id))));
}
