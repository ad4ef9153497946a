import type { Account, Parsed } from '@rookery/protocol';
import { createUsers, requireMaySetOwnBirthDate, updateUser } from '../../people/index.ts';
import { type Actor, deedOf, refusal, type SignedIn, type WriteTx } from '../../platform/index.ts';
import { changeRoster, hasTeams, loadTeams } from '../../teams/index.ts';
import { audit, requireRoomForPeople } from '../../workspace/index.ts';
import { requireAnotherAdmin, requireMaySetRoles } from './access.ts';
import { changeEmail } from './email.ts';

export async function setTeams(
  tx: WriteTx,
  actor: Actor,
  person: Pick<Account, 'id' | 'userGroupIds'>,
  wantedIds: number[],
): Promise<void> {
  const changedIds = [...new Set(wantedIds).symmetricDifference(new Set(person.userGroupIds))];
  if (changedIds.length === 0) return;
  if (!(await hasTeams(tx))) {
    throw refusal('account.teamsNotInPlan');
  }
  const rosters = await loadTeams(tx, changedIds);
  if (rosters.length < changedIds.length) throw refusal('team.notFound');
  // Joining comes first, so that a move keeps the conversations and events that both sides share.
  const { joining = [], leaving = [] } = Object.groupBy(rosters, ({ id }) =>
    wantedIds.includes(id) ? 'joining' : 'leaving',
  );
  for (const roster of joining) await changeRoster(tx, actor, roster, { addIds: [person.id] });
  for (const roster of leaving) await changeRoster(tx, actor, roster, { removeIds: [person.id] });
}

/** Without a temporary password, the person needs a link to get in. */
export async function addPerson(
  tx: WriteTx,
  { actor, platform }: SignedIn,
  { userGroupIds, ...person }: Parsed<'POST /api/invitations', 'body'>,
  passwordHash?: string,
): Promise<number> {
  if (person.role !== 'member') requireMaySetRoles(actor);
  await requireRoomForPeople(tx, platform.config, 1);
  const id = tx.nextId();
  const password = { passwordHash, mustChangePassword: true, passwordIssuerId: actor.userId };
  await createUsers(tx, [
    { ...person, ...(passwordHash && password), id, emailSetterId: actor.userId },
  ]);
  await audit(
    tx,
    actor.userId,
    deedOf('account.added', { person: { userId: id }, role: person.role }),
  );
  await setTeams(tx, actor, { id, userGroupIds: [] }, userGroupIds);
  return id;
}

export async function editPerson(
  tx: WriteTx,
  actor: Actor,
  before: Account,
  {
    role = before.role,
    email = before.email,
    userGroupIds,
    ...details
  }: Parsed<'PATCH /api/users/:id', 'body'>,
): Promise<void> {
  const person = { userId: before.id };
  if (role !== before.role) {
    requireMaySetRoles(actor);
    await requireAnotherAdmin(tx, before);
    await audit(tx, actor.userId, deedOf('account.roleChanged', { person, role }));
  }
  if (before.id === actor.userId) await requireMaySetOwnBirthDate(tx, before.id, details.birthDate);
  if (email !== before.email) await changeEmail(tx, actor, before, email);
  const after = { ...before, ...details };
  const others = ['firstName', 'lastName', 'phone', 'birthDate'] as const;
  if (others.some((field) => after[field] !== before[field])) {
    await audit(tx, actor.userId, deedOf('account.edited', { person }));
  }
  await updateUser(tx, before.id, { ...details, role });
  if (userGroupIds) await setTeams(tx, actor, before, userGroupIds);
}
