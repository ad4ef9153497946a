import type { User } from '@rookery/protocol';
import { X } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { Avatar, nameOf } from './avatar.tsx';
import { Checkbox } from './checkbox.tsx';
import { Hint, Stack } from './layout.tsx';
import { findPeople } from './match-name.ts';
import styles from './people-picker.module.css';
import { SearchField } from './text-field.tsx';

const ROWS = 50;
const CHIPS = 12;

interface Props {
  label: string;
  people: readonly User[];
  selectedIds: readonly number[];
  onChange: (ids: number[]) => void;
}

/** Chooses any number of people. It draws only the first matches, so thousands cost nothing. */
export function PeoplePicker({ label, people, selectedIds, onChange }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const matches = useMemo(() => findPeople(people, query), [people, query]);
  const selected = new Set(selectedIds);
  const chosen = people.filter(({ id }) => selected.has(id));

  function toggle(id: number): void {
    onChange(selected.has(id) ? selectedIds.filter((other) => other !== id) : [...selectedIds, id]);
  }

  return (
    <Stack gap={2}>
      <SearchField
        label="Search people"
        value={query}
        onChange={setQuery}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      {chosen.length > 0 && (
        <div className={styles.chips}>
          {chosen.slice(0, CHIPS).map((person) => (
            <button
              key={person.id}
              type="button"
              aria-label={`Remove ${nameOf(person)}`}
              onClick={() => toggle(person.id)}
            >
              <span className="truncate">{nameOf(person)}</span>
              <X aria-hidden />
            </button>
          ))}
          {chosen.length > CHIPS && <Hint>and {chosen.length - CHIPS} more</Hint>}
        </div>
      )}
      <fieldset aria-label={label} className={styles.people}>
        {matches.slice(0, ROWS).map((person) => (
          <Checkbox
            key={person.id}
            isSelected={selected.has(person.id)}
            onChange={() => toggle(person.id)}
          >
            <Avatar user={person} size="sm" />
            <span className="truncate">{nameOf(person)}</span>
          </Checkbox>
        ))}
        {matches.length === 0 && (
          <Hint>{query ? 'Nobody has that name.' : 'There is nobody to add.'}</Hint>
        )}
        {matches.length > ROWS && <Hint>Search to find the other {matches.length - ROWS}.</Hint>}
      </fieldset>
    </Stack>
  );
}
