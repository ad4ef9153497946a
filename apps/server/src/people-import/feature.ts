import type { PersonRow } from '@rookery/sheets';
import { mailIsSetUp } from '../mail/send.ts';
import { invalid } from '../platform/failures.ts';
import type { Feature } from '../platform/feature.ts';
import { readInThread } from '../platform/file-reading/read-in-thread.ts';
import { readSheet } from '../platform/http/sheet.ts';
import { applyImport } from './apply.ts';
import { getsPassword } from './passwords.ts';
import { loadPresent, type Plan, type Present, planImport } from './plan.ts';

function warningsOf(read: PersonRow[], plan: Plan, present: Present, userPass?: string): string[] {
  const warnings = [
    plan.newUserGroups.length > 0 && `These user groups are new: ${plan.newUserGroups.join(', ')}.`,
    !present.rosters &&
      read.some(({ userGroups }) => userGroups.length > 0) &&
      "User groups are not imported, because this workspace's plan does not include them.",
    userPass !== undefined &&
      plan.newcomers.some((newcomer) => !getsPassword(newcomer, userPass)) &&
      'Those who manage do not get the shared temporary password. They need an invitation.',
  ];
  return warnings.filter((warning) => warning !== false);
}

export const peopleImport: Feature = {
  routes: {
    async 'POST /api/users/import'(call) {
      const { platform, actor, query } = call;
      const { USER_PASS } = platform.config;
      const sheet = await readSheet(
        call,
        (bytes, options) => readInThread({ kind: 'people', bytes, options }),
        query,
      );
      if (query.invite && !mailIsSetUp(platform.config)) {
        throw invalid('Invitations cannot be mailed, because mail is not set up.');
      }
      const present = await call.read(loadPresent);
      const plan = await planImport(sheet.rows, actor, present);
      if (!query.dryRun) await applyImport(call, plan.newcomers);
      return {
        rows: plan.rows,
        warnings: [...sheet.warnings, ...warningsOf(sheet.rows, plan, present, USER_PASS)],
        withoutPassword: plan.newcomers.filter((person) => !getsPassword(person, USER_PASS)).length,
      };
    },
  },
};
