import type { Feature } from '../platform/index.ts';
import { people } from './feature.ts';

export const peopleFeatures: Feature[] = [people];

export { createBotUser, createUsers, type NewUser } from './create.ts';
export { eraseUser } from './erase.ts';
export { createChildren, hasAddressSql } from './families/children.ts';
export { guardianIdsOf, inForceSql, loadGuardianships } from './families/guardians.ts';
export { linkGuardians } from './families/link.ts';
export { minorSql } from './families/minors.ts';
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
