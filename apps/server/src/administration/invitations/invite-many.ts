import type { Invitation, Parsed } from '@rookery/protocol';
import { addressKey, spellingsOf } from '../../people/index.ts';
import { anyOf, refusal, type SignedIn, type WriteTx } from '../../platform/index.ts';
import { changeRoster, hasTeams, teamRunBy } from '../../teams/index.ts';
import { otherAccountRunBy } from '../accounts/access.ts';
import { addPerson } from '../accounts/edit.ts';
import { loadAccount } from '../accounts/load.ts';
import { inviteUsers } from './account-links.ts';

type Batch = Parsed<'POST /api/invitations/batch', 'body'>;

const plainMember = { phone: '', birthDate: null, role: 'member' } as const;

/** Returns one id for each address, and adds those who have no account. */
async function findOrAdd(tx: WriteTx, call: SignedIn, people: Batch['people']): Promise<number[]> {
  const known = await tx.db
    .selectFrom('users')
    .select(['id', 'email'])
    .where('email', '=', anyOf(people.flatMap(({ email }) => spellingsOf(email))))
    .execute();
  const idOf = new Map(known.map(({ id, email }) => [addressKey(email ?? ''), id]));
  const userIds = new Set<number>();
  for (const person of people) {
    const id =
      idOf.get(addressKey(person.email)) ??
      (await addPerson(tx, call, { ...person, ...plainMember, userGroupIds: [] }));
    idOf.set(addressKey(person.email), id);
    userIds.add(id);
  }
  return [...userIds];
}

/**
 * Each team's conversation gets one line for all of them. Someone who uses their account joins the
 * teams but gets no link, since a link would let its holder replace their password.
 */
export async function inviteMany(
  tx: WriteTx,
  call: SignedIn,
  baseUrl: string,
  { people, userGroupIds }: Batch,
): Promise<Invitation[]> {
  if (userGroupIds.length > 0 && !(await hasTeams(tx))) throw refusal('account.teamsNotInPlan');
  const addIds = await findOrAdd(tx, call, people);
  for (const id of userGroupIds)
    await changeRoster(tx, call.actor, await teamRunBy(tx, call.actor, id), { addIds });

  const accounts = await Promise.all(addIds.map((id) => loadAccount(tx, id)));
  const waiting = accounts.filter(({ stage }) => stage !== 'active');
  for (const { id } of waiting) await otherAccountRunBy(tx, call.actor, id);
  const links = await inviteUsers(tx, call, baseUrl, waiting);
  return accounts.map((account) => {
    const link = links.get(account.id) ?? null;
    return { user: { ...account, linkExpiresAt: link?.expiresAt ?? account.linkExpiresAt }, link };
  });
}
