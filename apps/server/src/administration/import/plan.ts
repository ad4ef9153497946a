import { setImmediate } from 'node:timers/promises';
import {
  ApiError,
  fields,
  type ImportedPerson,
  isMinor,
  limits,
  personFields,
} from '@rookery/protocol';
import type { PersonRow } from '@rookery/sheets';
import { z } from 'zod';
import { spellingsOf } from '../../people/index.ts';
import {
  type Actor,
  type Config,
  parse,
  phraseOf,
  previewed,
  refusal,
  type Tx,
  word,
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
import {
  childIdOf,
  type Guardians,
  guardianChooser,
  loadGuardians,
  type Ward,
} from './families.ts';

/** What an import has to know of the tenant. */
export interface ExistingData {
  emails: Set<string>;
  /** Those who are here already among the guardians that the file names. */
  guardians: Guardians;
  /** The teams by `nameKey`. It is absent on a plan without teams. */
  rosters: Map<string, Roster> | undefined;
  jointConversationNames: Set<string>;
  room: Room | undefined;
}

/** A child's `email` is empty. */
export interface NewPerson extends z.infer<typeof personFields>, Pick<ImportedPerson, 'role'> {
  password: string | null;
  userGroups: string[];
  guardianEmails: string[];
  /** Everyone who has been imported knows the shared password, so it must open no account that manages. */
  mayShareSecret: boolean;
}

export interface Plan {
  rows: ImportedPerson[];
  newPeople: NewPerson[];
  /** The children who are here already and get another guardian. */
  relinked: (Ward & { id: number })[];
  newTeams: string[];
}

const ROWS_PER_TURN = 250;

const { shape } = personFields;
/** The keys are what a refusal calls each field. */
const checked = z.object({
  'The email address': shape.email.optional(),
  'The first name': shape.firstName,
  'The last name': shape.lastName,
  'The password': fields.newPassword.nullable(),
});
const teamName = z.object({ 'The name of a team': fields.name });

export async function loadExistingData(
  tx: Tx,
  config: Config,
  read: PersonRow[],
): Promise<ExistingData> {
  const [users, rosters, jointConversations, onPlan, room, guardians] = await Promise.all([
    tx.db.selectFrom('users').select('email').execute(),
    loadTeams(tx),
    loadJointConversations(tx),
    hasTeams(tx),
    roomForPeople(tx, config),
    loadGuardians(tx, read),
  ]);
  return {
    room,
    guardians,
    emails: new Set(users.flatMap(({ email }) => (email ? spellingsOf(email) : []))),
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

/** Leaves out the optional cells that cannot be kept. A child has no sign-in, role or phone. */
function usable(row: PersonRow): PersonRow {
  const phone = shape.phone.safeParse(row.phone ?? '');
  const isKept = !row.phone || (phone.success && row.email !== '');
  const reason = row.email ? 'peopleImport.phoneLeftOut' : 'peopleImport.childPhoneLeftOut';
  return {
    ...row,
    ...(row.email ? {} : { role: null, password: null }),
    phone: isKept ? (phone.data ?? null) : null,
    warnings: isKept ? row.warnings : [...row.warnings, word(phraseOf(reason))],
  };
}

/** Throws why the row cannot be imported, if it cannot. */
function newPersonOf(row: PersonRow, actor: Actor, existing: ExistingData): NewPerson {
  const values = parse(checked, {
    'The email address': row.email || undefined,
    'The first name': row.firstName,
    'The last name': row.lastName,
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
    email: values['The email address'] ?? '',
    firstName: values['The first name'],
    lastName: values['The last name'],
    phone: row.phone ?? '',
    birthDate: row.birthDate,
    password: row.password,
    role,
    userGroups,
    guardianEmails: [],
    mayShareSecret:
      row.email !== '' && role === 'member' && !rosters.some(({ manages }) => manages),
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
  const { guardians, room } = existing;
  const rows: ImportedPerson[] = [];
  const newPeople: NewPerson[] = [];
  const relinked: Plan['relinked'] = [];
  const newAdults = new Set<string>();
  const chooseGuardians = guardianChooser(guardians, newAdults);

  /** Gives the warnings that it adds, or throws why the row is left out. */
  function admit(row: PersonRow, exists: boolean): string[] {
    const newPerson = exists ? undefined : newPersonOf(row, actor, existing);
    if (newPerson && room && newPeople.length >= room.places) throw room.refusal;
    const { guardianEmails, warnings } = chooseGuardians(row, exists);
    const id = childIdOf(row, guardians);
    if (newPerson) {
      newPeople.push({ ...newPerson, guardianEmails });
      if (!isMinor({ birthDate: row.birthDate, isChild: !row.email })) newAdults.add(row.email);
    } else if (id && guardianEmails.length > 0) relinked.push({ ...row, id, guardianEmails });
    return warnings;
  }

  // Guardians are decided first, since a child cannot be added without one.
  const isWard = ([, row]: [number, PersonRow]): number => Number(row.guardianEmails.length > 0);
  const inOrder = [...read.entries()].sort((a, b) => isWard(a) - isWard(b));
  for (const [turn, [at, given]] of inOrder.entries()) {
    const row = usable(given);
    const exists = row.email
      ? existing.emails.has(row.email.normalize())
      : childIdOf(row, guardians) !== undefined;
    let { error, warnings } = row;
    try {
      if (!error) warnings = [...warnings, ...admit(row, exists)];
    } catch (thrown) {
      if (!(thrown instanceof ApiError)) throw thrown;
      error = thrown.message.replace(/\.?$/, '.');
    }
    rows[at] = {
      line: row.line,
      email: previewed(row.email),
      firstName: previewed(row.firstName),
      lastName: previewed(row.lastName),
      role: row.role ?? 'member',
      userGroups: teamsOf(row, existing).map(previewed),
      guardianEmails: row.guardianEmails,
      exists,
      warnings,
      error,
    };
    if (turn % ROWS_PER_TURN === 0) await setImmediate();
  }
  return { rows, newPeople, relinked, newTeams: newTeamsOf(newPeople, existing) };
}
