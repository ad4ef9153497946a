import type { Feature } from '../platform/index.ts';
import { people } from './feature.ts';

export const peopleFeatures: Feature[] = [people];

export { addressKey, spellingsOf } from './addresses.ts';
export { createBotUser, createUsers, type NewUser } from './create.ts';
export { eraseUser } from './erase.ts';
export { createChildren, hasAddress, hasAddressSql, type NewChild } from './families/children.ts';
export { endLapsedLinks } from './families/coming-of-age.ts';
export {
  actsFor,
  childIdsOf,
  guardianIdsOf,
  inForceSql,
  loadGuardianships,
} from './families/guardians.ts';
export { linkGuardians, unlinkGuardians } from './families/link.ts';
export { minorSql, minorsAmong, requireMaySetOwnBirthDate } from './families/minors.ts';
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
export { protectedMinorsAmong } from './protected-minors.ts';
export { issuerMayOpen, managersAmong } from './rank.ts';
export { updateUser } from './update.ts';
