import type { Readable } from 'node:stream';
import type { AccountFilter } from '@rookery/protocol';
import { writeCsv } from '@rookery/sheets';
import { deedOf, mapInSlices, type SignedIn, streamInSlices } from '../../platform/index.ts';
import { loadTeams } from '../../teams/index.ts';
import { audit } from '../../workspace/index.ts';
import { loadAccounts } from './load.ts';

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

export async function exportPeople(
  { actor, read, write }: SignedIn,
  filter: AccountFilter,
): Promise<Readable> {
  const [accounts, teams] = await read((tx) =>
    Promise.all([loadAccounts(tx, filter), loadTeams(tx)]),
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
  ]);
  return streamInSlices(writeCsv([header, ...rows]));
}
