import { account } from './account/feature.ts';
import { auth } from './auth/feature.ts';
import { availability } from './availability/feature.ts';
import { branding } from './branding/feature.ts';
import { groups } from './groups/feature.ts';
import { host } from './host/feature.ts';
import { invitations } from './invitations/feature.ts';
import { messages } from './messages/feature.ts';
import { notifications } from './notifications/feature.ts';
import { operations } from './operations/feature.ts';
import { people } from './people/feature.ts';
import { peopleImport } from './people-import/feature.ts';
import type { Feature } from './platform/feature.ts';
import type { Platform } from './platform/platform.ts';
import { previews } from './previews/feature.ts';
import { programs } from './programs/feature.ts';
import { push } from './push/feature.ts';
import { schedule } from './schedule/feature.ts';
import { search } from './search/feature.ts';
import { settings } from './settings/feature.ts';
import { sync } from './sync/feature.ts';
import { uploads } from './uploads/feature.ts';
import { userGroups } from './user-groups/feature.ts';
import { users } from './users/feature.ts';
import { workspace } from './workspace/feature.ts';

/** Listeners run in this order. */
export const features: Feature[] = [
  operations,
  workspace,
  users,
  auth,
  groups,
  messages,
  uploads,
  previews,
  search,
  sync,
  account,
  invitations,
  people,
  peopleImport,
  userGroups,
  settings,
  branding,
  schedule,
  availability,
  notifications,
  push,
  programs,
  host,
];

/** Runs every periodic job now, on the main cluster. */
export async function runRoutines(platform: Platform): Promise<void> {
  for (const routine of features.flatMap(({ routines = [] }) => routines)) {
    await routine.run(platform, platform.database.main);
  }
}
