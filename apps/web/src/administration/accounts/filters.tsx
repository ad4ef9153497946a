import type { AccountFilter } from '@rookery/protocol';
import { type ReactNode, useEffect, useState } from 'react';
import { roleOptions } from '../../people/index.ts';
import { SearchField, Select } from '../../platform/index.ts';
import { useTeams } from '../../teams/index.ts';
import styles from './people.module.css';

const roles = [
  { value: '', label: 'Role' },
  ...roleOptions,
  { value: 'children', label: 'Child' },
  { value: 'guardians', label: 'Guardian' },
] as const;
const stages = [
  { value: '', label: 'Status' },
  { value: 'active', label: 'Active' },
  { value: 'new', label: 'Not joined' },
  { value: 'suspended', label: 'Suspended' },
] as const;

interface Props {
  filter: AccountFilter;
  onChange: (changes: AccountFilter) => void;
}

export function Filters({ filter, onChange }: Props): ReactNode {
  // The URL follows a moment later, which would move the caret.
  const [typed, setTyped] = useState(filter.q ?? '');
  useEffect(() => {
    if (filter.q === undefined) setTyped('');
  }, [filter.q]);
  const teams = useTeams().data?.userGroups ?? [];

  return (
    <div className={styles.filters}>
      <SearchField
        label="Search by name, email or phone"
        value={typed}
        onChange={(q) => {
          setTyped(q);
          onChange({ q: q || undefined });
        }}
      />
      <Select
        label="Role"
        hideLabel
        options={roles}
        value={filter.role ?? filter.family ?? ''}
        onChange={(chosen) =>
          onChange(
            chosen === 'children' || chosen === 'guardians'
              ? { role: undefined, family: chosen }
              : { role: chosen || undefined, family: undefined },
          )
        }
      />
      <Select
        label="Status"
        hideLabel
        options={stages}
        value={filter.stage ?? ''}
        onChange={(stage) => onChange({ stage: stage || undefined })}
      />
      {teams.length > 0 && (
        <Select
          label="Team"
          hideLabel
          options={[
            { value: 0, label: 'Team' },
            ...teams.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          value={filter.userGroupId ?? 0}
          onChange={(id) => onChange({ userGroupId: id || undefined })}
        />
      )}
    </div>
  );
}
