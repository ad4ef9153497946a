import type { Account } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { roleOptions } from '../../people/index.ts';
import { Select, useMe } from '../../platform/index.ts';
import { TeamChoices, useTeams } from '../../teams/index.ts';
import { EmailField, NameFields, PhoneAndBirthFields } from '../profile/fields.tsx';

export type Details = Pick<
  Account,
  'email' | 'firstName' | 'lastName' | 'phone' | 'birthDate' | 'role' | 'userGroupIds'
>;

const rights = {
  member: 'Chats and answers events.',
  manager: 'Also runs people, teams and the schedule.',
  admin: 'Also sets roles, deletes people and changes settings.',
};

interface Props {
  value: Details;
  onChange: (changes: Partial<Details>) => void;
  /** A child gets an address only from a guardian, and has no use for a role before then. */
  isChild?: boolean;
}

export function PersonFields({ value, onChange, isChild }: Props): ReactNode {
  const isAdmin = useMe().role === 'admin';
  const teams = useTeams().data?.userGroups ?? [];
  const shared = { value, onChange, isSomeoneElse: true };
  return (
    <>
      <NameFields {...shared} />
      {!isChild && <EmailField {...shared} />}
      <PhoneAndBirthFields {...shared} />
      {isAdmin && !isChild && (
        <Select
          label="Role"
          description={rights[value.role]}
          options={roleOptions}
          value={value.role}
          onChange={(role) => onChange({ role })}
        />
      )}
      <TeamChoices
        label="Teams"
        teams={teams}
        isLocked={({ manages }) => manages && !isAdmin}
        selectedIds={value.userGroupIds}
        onChange={(userGroupIds) => onChange({ userGroupIds })}
      />
    </>
  );
}
