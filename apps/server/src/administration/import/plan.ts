import { setImmediate } from 'node:timers/promises';
import { ApiError, fields, type ImportedPerson, limits, personFields } from '@rookery/protocol';
import type { PersonRow } from '@rookery/sheets';
import { z } from 'zod';
import {
  type Actor,
  type Config,
  parse,
  previewed,
  refusal,
  type Tx,
} from '../../platform/index.ts';
import {
  hasTeams,
  loadJointConversations,
  loadTeams,
  nameKey,
  type Roster,
  requireMayStaff,
} from '../../teams/index.ts';
import { type Room, roomForPeople } from '../../workspace/index.ts';

/** What an import has to know of the tenant. */
export interface ExistingData {
  emails: Set<string>;
  /** The teams by `nameKey`. It is absent on a plan without teams. */
  rosters: Map<string, Roster> | undefined;
  jointConversationNames: Set<string>;
  room: Room | undefined;
}

export interface NewPerson extends z.infer<typeof personFields>, Pick<ImportedPerson, 'role'> {
  password: string | null;
  userGroups: string[];
  /** Everyone who has been imported knows the shared password, so it must open no account that manages. */
  mayShareSecret: boolean;
}

export interface Plan {
  rows: ImportedPerson[];
  newPeople: NewPerson[];
  newTeams: string[];
}

const ROWS_PER_TURN = 250;

const { shape } = personFields;
/** The keys are what a refusal calls each field. */
const checked = z.object({
  'The email address': shape.email,
  'The first name': shape.firstName,
  'The last name': shape.lastName,
  'The phone number': shape.phone,
  'The password': fields.newPassword.nullable(),
});
const teamName = z.object({ 'The name of a team': fields.name });

export async function loadExistingData(tx: Tx, config: Config): Promise<ExistingData> {
  const [users, rosters, jointConversations, onPlan, room] = await Promise.all([
    tx.db.selectFrom('users').select('email').execute(),
    loadTeams(tx),
    loadJointConversations(tx),
    hasTeams(tx),
    roomForPeople(tx, config),
  ]);
  return {
    room,
    emails: new Set(users.map(({ email }) => email)),
    rosters: onPlan ? new Map(rosters.map((roster) => [nameKey(roster.name), roster])) : undefined,
    jointConversationNames: new Set(jointConversations.map(({ name }) => nameKey(name))),
  };
}

/** A cell is split at commas, which a team's own name may hold. */
function teamsOf({ userGroups }: PersonRow, { rosters }: ExistingData): string[] {
  if (!rosters) return [];
  const whole = rosters.get(nameKey(userGroups.join(', ')));
  if (whole) return [whole.name];
  return userGroups.map((name) => rosters.get(nameKey(name))?.name ?? name.normalize());
}

/** Throws why the row cannot be imported, if it cannot. */
function newPersonOf(row: PersonRow, actor: Actor, existing: ExistingData): NewPerson {
  const values = parse(checked, {
    'The email address': row.email,
    'The first name': row.firstName,
    'The last name': row.lastName,
    'The phone number': row.phone ?? '',
    'The password': row.password,
  });
  const role = row.role ?? 'member';
  if (role !== 'member' && actor.role !== 'admin') throw refusal('account.adminsSetRoles');
  const userGroups = teamsOf(row, existing);
  for (const name of userGroups) {
    parse(teamName, { 'The name of a team': name });
    if (existing.jointConversationNames.has(nameKey(name))) {
      throw refusal('peopleImport.namesJointConversation', { name });
    }
  }
  const rosters = userGroups.flatMap((name) => existing.rosters?.get(nameKey(name)) ?? []);
  for (const roster of rosters) requireMayStaff(actor, roster);
  return {
    email: values['The email address'],
    firstName: values['The first name'],
    lastName: values['The last name'],
    phone: values['The phone number'],
    birthDate: row.birthDate,
    password: row.password,
    role,
    userGroups,
    mayShareSecret: role === 'member' && !rosters.some(({ manages }) => manages),
  };
}

function newTeamsOf(
  newPeople: NewPerson[],
  { rosters, jointConversationNames }: ExistingData,
): string[] {
  const named = newPeople.flatMap(({ userGroups }) => userGroups);
  const unknown = [...Map.groupBy(named, nameKey)].filter(([key]) => !rosters?.has(key));
  if (unknown.length + (rosters?.size ?? 0) + jointConversationNames.size > limits.userGroups) {
    throw refusal('peopleImport.tooManyTeams', { count: unknown.length, max: limits.userGroups });
  }
  return unknown.flatMap(([, spellings]) => spellings.slice(0, 1));
}

/** Decides everything before anything is written, so that the preview is what will happen. */
export async function planImport(
  read: PersonRow[],
  actor: Actor,
  existing: ExistingData,
): Promise<Plan> {
  const rows: ImportedPerson[] = [];
  const newPeople: NewPerson[] = [];
  for (const row of read) {
    const exists = existing.emails.has(row.email.normalize());
    let { error } = row;
    try {
      if (!error && !exists) {
        const newPerson = newPersonOf(row, actor, existing);
        if (existing.room && newPeople.length >= existing.room.places) throw existing.room.refusal;
        newPeople.push(newPerson);
      }
    } catch (thrown) {
      if (!(thrown instanceof ApiError)) throw thrown;
      error = thrown.message.replace(/\.?$/, '.');
    }
    rows.push({
      line: row.line,
      email: previewed(row.email),
      firstName: previewed(row.firstName),
      lastName: previewed(row.lastName),
      role: row.role ?? 'member',
      userGroups: teamsOf(row, existing).map(previewed),
      guardianEmails: row.guardianEmails,
      exists,
      warnings: row.warnings,
      error,
    });
    if (rows.length % ROWS_PER_TURN === 0) await setImmediate();
  }
  return { rows, newPeople, newTeams: newTeamsOf(newPeople, existing) };
}
