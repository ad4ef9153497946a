import type { Feature } from '../platform/index.ts';
import { people } from './feature.ts';

export const peopleFeatures: Feature[] = [people];

export { createBotUser, createUsers, type NewUser } from './create.ts';
export { eraseUser } from './erase.ts';
export {
  fullName,
  hasOwnPassword,
  isActivePerson,
  isInUse,
  loadMe,
  loadUsers,
  toUser,
  userColumns,
} from './load.ts';
export { issuerMayOpen, managersAmong } from './rank.ts';
export { updateUser } from './update.ts';
