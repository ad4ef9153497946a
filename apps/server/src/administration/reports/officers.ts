import { sql } from 'kysely';
import { minorSql, updateUser } from '../../people/index.ts';
import { anyOf, deedOf, refusal, type Tx, type WriteTx } from '../../platform/index.ts';
import { audit } from '../../workspace/index.ts';

const isEligible = sql.raw<boolean>(
  `(status = 'active' and not is_bot and not ${minorSql('users')})`,
);

/** Those who can serve today. */
export interface Officers {
  namedIds: number[];
  adminIds: number[];
}

export async function loadOfficers({ db }: Tx): Promise<Officers> {
  const rows = await db
    .selectFrom('users')
    .select(['id', 'role', 'isWelfareOfficer'])
    .where((eb) => eb('isWelfareOfficer', '=', true).or('role', '=', 'admin'))
    .where(isEligible)
    .orderBy('id')
    .execute();
  return {
    namedIds: rows.filter((row) => row.isWelfareOfficer).map(({ id }) => id),
    adminIds: rows.filter((row) => row.role === 'admin').map(({ id }) => id),
  };
}

/** The named officers other than the accused, or the other admins if that leaves nobody. */
export function officersFor({ namedIds, adminIds }: Officers, accusedId?: number): number[] {
  const named = namedIds.filter((id) => id !== accusedId);
  return named.length > 0 ? named : adminIds.filter((id) => id !== accusedId);
}

export async function requireOfficer(tx: Tx, userId: number): Promise<void> {
  if (!officersFor(await loadOfficers(tx)).includes(userId)) throw refusal('officer.required');
}

export async function nameOfficers(tx: WriteTx, actorId: number, userIds: number[]): Promise<void> {
  const people = await tx.db
    .selectFrom('users')
    .select(['id', 'isWelfareOfficer', isEligible.as('isEligible')])
    .where((eb) => eb('isWelfareOfficer', '=', true).or('id', '=', anyOf(userIds)))
    .execute();
  for (const id of userIds) {
    const person = people.find((one) => one.id === id);
    if (!person) throw refusal('person.notFound');
    if (!person.isEligible) throw refusal('officer.notEligible');
  }
  for (const { id, isWelfareOfficer: was } of people) {
    if (was === userIds.includes(id)) continue;
    await updateUser(tx, id, { isWelfareOfficer: !was });
    const deed = deedOf(was ? 'officer.relieved' : 'officer.named', { person: { userId: id } });
    await audit(tx, actorId, deed);
  }
}
