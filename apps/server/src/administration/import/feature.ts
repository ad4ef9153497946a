import type { PersonRow } from '@rookery/sheets';
import {
  type Feature,
  phraseOf,
  readInThread,
  readSheet,
  refusal,
  rowWarnings,
  type SignedIn,
  word,
} from '../../platform/index.ts';
import { mailIsSetUp, roomForMail } from '../../workspace/index.ts';
import { applyImport } from './apply.ts';
import { needsInvitation, sharedPasswordOf } from './passwords.ts';
import { type ExistingData, loadExistingData, type Plan, planImport } from './plan.ts';

function warningsOf(
  read: PersonRow[],
  plan: Plan,
  existing: ExistingData,
  sharedPassword?: string,
): string[] {
  const warnings = [
    plan.newTeams.length > 0 &&
      phraseOf('peopleImport.newTeams', { names: plan.newTeams.join(', ') }),
    !existing.rosters &&
      read.some(({ userGroups }) => userGroups.length > 0) &&
      phraseOf('peopleImport.teamsNotInPlan'),
    sharedPassword !== undefined &&
      plan.newPeople.some((newPerson) => needsInvitation(newPerson, sharedPassword)) &&
      phraseOf('peopleImport.managersNeedInvitation'),
  ];
  return warnings.filter((warning) => warning !== false).map(word);
}

async function mailWarnings(
  { platform: { config }, read }: SignedIn,
  invitations: number,
): Promise<string[]> {
  if (!mailIsSetUp(config)) return [];
  const advice = phraseOf('peopleImport.invitationsWait');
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
      const existing = await call.read((tx) => loadExistingData(tx, platform.config, sheet.rows));
      const plan = await planImport(sheet.rows, actor, existing);
      const uninvited = plan.newPeople.filter((person) => needsInvitation(person, sharedPassword));
      const warnings = [
        ...sheet.warnings,
        ...rowWarnings(plan.rows),
        ...warningsOf(sheet.rows, plan, existing, sharedPassword),
        ...(await mailWarnings(call, uninvited.length)),
      ];
      if (!query.dryRun) await applyImport(call, plan);
      return {
        rows: plan.rows,
        columns: sheet.columns,
        missing: sheet.missing,
        warnings,
        withoutPassword: uninvited.length,
        sharedPassword: platform.config.APP_TYPE === 'host' ? sharedPassword : undefined,
      };
    },
  },
};
