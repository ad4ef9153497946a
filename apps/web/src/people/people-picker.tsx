import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Avatar, Checkbox, Hint, nameOf, SearchField, Stack, useUsers } from '../platform/index.ts';
import styles from './people-picker.module.css';
import { type PeopleFilter, usePeopleSearch } from './people-search.ts';
import { SearchHint } from './search-hint.tsx';

const ROWS = 50;
const CHIPS = 12;

interface Props {
  label: string;
  among: PeopleFilter;
  selectedIds: readonly number[];
  onChange: (ids: number[]) => void;
}

/** Chooses any number of people. It fetches only the first matches, so thousands cost nothing. */
export function PeoplePicker({ label, among, selectedIds, onChange }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const users = useUsers();
  const found = usePeopleSearch({ ...among, q: query, limit: ROWS });
  const selected = new Set(selectedIds);
  const chosen = selectedIds.slice(0, CHIPS).flatMap((id) => users.get(id) ?? []);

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
          {chosen.map((person) => (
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
          {selected.size > CHIPS && <Hint>and {selected.size - CHIPS} more</Hint>}
        </div>
      )}
      <fieldset aria-label={label} className={styles.people}>
        {found.people.map((person) => (
          <Checkbox
            key={person.id}
            isSelected={selected.has(person.id)}
            onChange={() => toggle(person.id)}
          >
            <Avatar user={person} size="sm" />
            <span className="truncate">{nameOf(person)}</span>
          </Checkbox>
        ))}
        <SearchHint
          found={found}
          none={query ? 'Nobody has that name.' : 'There is nobody to add.'}
        />
      </fieldset>
    </Stack>
  );
}
