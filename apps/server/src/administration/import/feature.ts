import type { PersonRow } from '@rookery/sheets';
import {
  type Feature,
  phraseOf,
  readInThread,
  readSheet,
  refusal,
  type SignedIn,
  word,
} from '../../platform/index.ts';
import { mailIsSetUp, roomForMail } from '../../workspace/index.ts';
import { applyImport } from './apply.ts';
import { getsPassword, sharedPasswordOf } from './passwords.ts';
import { loadPresent, type Plan, type Present, planImport } from './plan.ts';

function warningsOf(
  read: PersonRow[],
  plan: Plan,
  present: Present,
  sharedPassword?: string,
): string[] {
  const warnings = [
    plan.newUserGroups.length > 0 &&
      phraseOf('peopleImport.newTeams', { names: plan.newUserGroups.join(', ') }),
    !present.rosters &&
      read.some(({ userGroups }) => userGroups.length > 0) &&
      phraseOf('peopleImport.teamsNotInPlan'),
    sharedPassword !== undefined &&
      plan.newcomers.some((newcomer) => !getsPassword(newcomer, sharedPassword)) &&
      phraseOf('peopleImport.managersNeedInvitation'),
  ];
  return warnings.filter((warning) => warning !== false).map(word);
}

async function mailWarnings(
  { platform: { config }, read }: SignedIn,
  invitations: number,
): Promise<string[]> {
  if (!mailIsSetUp(config)) return [];
  const advice = 'Invitations that do not fit today are mailed on the following days.';
  const room = await read((tx) => roomForMail(tx, config, advice));
  return room && invitations > room.places ? [room.refusal.message] : [];
}

export const peopleImport: Feature = {
  routes: {
    async 'POST /api/users/import'(call) {
      const { platform, actor, query } = call;
      const sheet = await readSheet(
        call,
        (bytes, options) => readInThread({ kind: 'people', bytes, options }),
        query,
      );
      const sharedPassword = sharedPasswordOf(call);
      if (query.invite && !mailIsSetUp(platform.config)) {
        throw refusal('peopleImport.mailNotSetUp');
      }
      const present = await call.read((tx) => loadPresent(tx, platform.config));
      const plan = await planImport(sheet.rows, actor, present);
      const uninvited = plan.newcomers.filter((person) => !getsPassword(person, sharedPassword));
      const warnings = [
        ...sheet.warnings,
        ...warningsOf(sheet.rows, plan, present, sharedPassword),
        ...(await mailWarnings(call, uninvited.length)),
      ];
      if (!query.dryRun) await applyImport(call, plan.newcomers);
      return {
        rows: plan.rows,
        warnings,
        withoutPassword: uninvited.length,
        sharedPassword: platform.config.APP_TYPE === 'host' ? sharedPassword : undefined,
      };
    },
  },
};
