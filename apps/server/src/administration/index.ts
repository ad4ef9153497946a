import type { Feature } from '../platform/index.ts';
import { accounts } from './accounts/feature.ts';
import { branding } from './branding/feature.ts';
import { families } from './families/feature.ts';
import { peopleImport } from './import/feature.ts';
import { invitations } from './invitations/feature.ts';
import { profile } from './profile/feature.ts';
import { reports } from './reports/feature.ts';
import { settings } from './settings/feature.ts';

export const administrationFeatures: Feature[] = [
  profile,
  invitations,
  accounts,
  families,
  peopleImport,
  reports,
  settings,
  branding,
];

export { followBirthdays, isNearlyAdult } from './families/coming-of-age.ts';
export { expireSoon } from './settings/retention.ts';
