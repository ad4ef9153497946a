import type { Readable } from 'node:stream';
import type { Account, AccountFilter } from '@rookery/protocol';
import { writeCsv } from '@rookery/sheets';
import { byId, deedOf, mapInSlices, type SignedIn, streamInSlices } from '../../platform/index.ts';
import { loadTeams } from '../../teams/index.ts';
import { audit } from '../../workspace/index.ts';
import { loadAccounts, loadAccountsById } from './load.ts';

const header = [
  'Email',
  'First name',
  'Last name',
  'Role',
  'User groups',
  'Phone',
  'Birth date',
  'Status',
];

const guardianColumns = ['name', 'email', 'phone'] as const;

/** Gives three cells for each of `count` guardians. A list without children has none. */
function guardianCells(
  { guardianIds = [] }: Account,
  guardians: Map<number, Account>,
  count: number,
): string[] {
  return Array.from({ length: count }, (_, at) => guardians.get(guardianIds[at] ?? 0)).flatMap(
    (guardian) => guardianColumns.map((column) => guardian?.[column] ?? ''),
  );
}

export async function exportPeople(
  { actor, read, write }: SignedIn,
  filter: AccountFilter,
): Promise<Readable> {
  const [accounts, teams] = await read((tx) =>
    Promise.all([loadAccounts(tx, filter), loadTeams(tx)]),
  );
  const guardianIds = accounts.flatMap((account) => account.guardianIds ?? []);
  const guardians = byId(await read((tx) => loadAccountsById(tx, guardianIds)));
  const count = accounts.reduce((most, each) => Math.max(most, each.guardianIds?.length ?? 0), 0);
  const guardianHeader = Array.from({ length: count }, (_, at) =>
    guardianColumns.map((column) => `Guardian ${at + 1} ${column}`),
  );
  await write((tx) =>
    audit(tx, actor.userId, deedOf('account.exported', { count: accounts.length })),
  );
  const names = new Map(teams.map(({ id, name }) => [id, name]));
  const rows = await mapInSlices(accounts, (account) => [
    account.email,
    account.firstName,
    account.lastName,
    account.role,
    account.userGroupIds.map((id) => names.get(id)).join('; '),
    account.phone,
    account.birthDate,
    account.stage,
    ...guardianCells(account, guardians, count),
  ]);
  return streamInSlices(writeCsv([[...header, ...guardianHeader.flat()], ...rows]));
}
