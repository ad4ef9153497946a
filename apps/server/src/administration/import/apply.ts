import { createUsers, spellingsOf } from '../../people/index.ts';
import { anyOf, type Call, deedOf, type WriteTx } from '../../platform/index.ts';
import { hardenLater, QUICK_PREFIX } from '../../sign-in/index.ts';
import {
  createTeamAs,
  type Movement,
  moveMembers,
  nameKey,
  requireMayStaff,
  tellOf,
} from '../../teams/index.ts';
import { audit, requireRoomForPeople } from '../../workspace/index.ts';
import { issueLinks } from '../invitations/account-links.ts';
import { addFamilies, childIdOf, linkWards, loadGuardians } from './families.ts';
import { passwordSource, sharedPasswordOf, type TemporaryPassword } from './passwords.ts';
import type { NewPerson, Plan } from './plan.ts';

type Importing = Call<'POST /api/users/import'>;
type Ready = NewPerson & TemporaryPassword;

const PEOPLE_PER_WRITE = 200;
const TEAMS_PER_WRITE = 4;

/** Each chunk holds the tenant's lock briefly, and chat goes on between them. */
function* chunksOf(newPeople: NewPerson[]): Generator<NewPerson[]> {
  const alike = Map.groupBy(newPeople, ({ userGroups }) => userGroups.join('\n'));
  let chunk: NewPerson[] = [];
  const named = new Set<string>();
  for (const newPerson of [...alike.values()].flat()) {
    chunk.push(newPerson);
    for (const name of newPerson.userGroups) named.add(name);
    if (chunk.length < PEOPLE_PER_WRITE && named.size < TEAMS_PER_WRITE) continue;
    yield chunk;
    chunk = [];
    named.clear();
  }
  if (chunk.length > 0) yield chunk;
}

async function fillRosters(
  tx: WriteTx,
  { actor }: Importing,
  added: (Ready & { id: number })[],
): Promise<Movement[]> {
  const rosters = await tx.db.selectFrom('userGroups').selectAll().execute();
  const places = added.flatMap(({ id, userGroups }) => userGroups.map((name) => ({ id, name })));
  const movements: Movement[] = [];
  for (const [key, ofRoster] of Map.groupBy(places, ({ name }) => nameKey(name))) {
    const roster =
      rosters.find(({ name }) => nameKey(name) === key) ??
      (await createTeamAs(tx, actor, ofRoster[0]?.name ?? key));
    requireMayStaff(actor, roster);
    movements.push(...(await moveMembers(tx, roster, { addIds: ofRoster.map(({ id }) => id) })));
  }
  return movements;
}

/** Leaves out whoever has been added since the plan was made, as from a second click. */
async function addChunk(
  tx: WriteTx,
  call: Importing,
  chunk: Ready[],
): Promise<{ count: number; movements: Movement[] }> {
  const taken = await tx.db
    .selectFrom('users')
    .select('email')
    .where('email', '=', anyOf(chunk.flatMap(({ email }) => (email ? spellingsOf(email) : []))))
    .execute();
  const emails = new Set(taken.flatMap(({ email }) => (email ? spellingsOf(email) : [])));
  const guardians = await loadGuardians(tx, chunk);
  const added = chunk
    .filter((person) => (person.email ? !emails.has(person.email) : !childIdOf(person, guardians)))
    .map((person) => ({ ...person, id: tx.nextId() }));
  if (added.length === 0) return { count: 0, movements: [] };

  await requireRoomForPeople(tx, call.platform.config, added.length);
  const source = { importerId: call.actor.userId, emailSetterId: call.actor.userId };
  const accounts = added.filter(({ email }) => email);
  if (accounts.length > 0) {
    await createUsers(
      tx,
      accounts.map(({ password, userGroups, guardianEmails, mayShareSecret, ...user }) => ({
        ...user,
        ...source,
      })),
    );
  }
  await addFamilies(tx, call.actor.userId, added, guardians);
  if (added.some(({ passwordHash }) => passwordHash?.startsWith(QUICK_PREFIX))) hardenLater(tx);
  const uninvited = accounts.flatMap(({ id, passwordHash }) => (passwordHash ? [] : id));
  if (call.query.invite && uninvited.length > 0)
    await issueLinks(tx, call, uninvited, { mailed: true });
  return { count: added.length, movements: await fillRosters(tx, call, added) };
}

async function relink(
  tx: WriteTx,
  { actor }: Importing,
  children: Plan['relinked'],
): Promise<void> {
  await linkWards(tx, actor.userId, children, await loadGuardians(tx, children));
}

/** Posts one line in each conversation, however many chunks added to it. */
async function report(call: Importing, count: number, movements: Movement[]): Promise<void> {
  const { userId } = call.actor;

  await call.write((tx) => audit(tx, userId, deedOf('peopleImport.done', { count })));
  for (const [id, ofConversation] of Map.groupBy(movements, ({ groupId }) => groupId)) {
    await call.write(async (tx) => {
      const conversation = await tx.db
        .selectFrom('groups')
        .select('state')
        .where('id', '=', id)
        .executeTakeFirst();
      if (conversation && conversation.state !== 'deleted')
        await tellOf(tx, userId, ofConversation);
    });
  }
}

/** Every person is added whole or not at all, so an import that was cut off can be run again. */
export async function applyImport(call: Importing, { newPeople, relinked }: Plan): Promise<void> {
  const wards = newPeople.filter(({ guardianEmails }) => guardianEmails.length > 0);
  const others = newPeople.filter(({ guardianEmails }) => guardianEmails.length === 0);
  const passwordOf = passwordSource(call.actor, newPeople, sharedPasswordOf(call));
  const movements: Movement[] = [];
  let count = 0;
  try {
    for (const chunk of [...chunksOf(others), ...chunksOf(wards)]) {
      const ready: Ready[] = [];
      // One at a time, which leaves Node's other threads to sign-ins and pictures.
      for (const newPerson of chunk) ready.push({ ...newPerson, ...(await passwordOf(newPerson)) });
      const done = await call.write((tx) => addChunk(tx, call, ready));
      count += done.count;
      movements.push(...done.movements);
    }
    for (let at = 0; at < relinked.length; at += PEOPLE_PER_WRITE) {
      await call.write((tx) => relink(tx, call, relinked.slice(at, at + PEOPLE_PER_WRITE)));
    }
  } finally {
    if (count > 0) await report(call, count, movements);
  }
}
