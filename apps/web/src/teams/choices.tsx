import type { Team } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { Checkbox, fieldStyles } from '../platform/index.ts';
import styles from './choices.module.css';

interface Props {
  label: string;
  teams: Team[];
  selectedIds: number[];
  onChange: (ids: number[]) => void;
  isLocked?: (team: Team) => boolean;
}

export function TeamChoices({ label, teams, selectedIds, onChange, isLocked }: Props): ReactNode {
  if (teams.length === 0) return null;
  return (
    <fieldset className={styles.choices}>
      <legend className={fieldStyles.label}>{label}</legend>
      {teams.map((team) => (
        <Checkbox
          key={team.id}
          isDisabled={isLocked?.(team)}
          isSelected={selectedIds.includes(team.id)}
          onChange={(isChosen) =>
            onChange(
              isChosen ? [...selectedIds, team.id] : selectedIds.filter((id) => id !== team.id),
            )
          }
        >
          <span className="truncate">{team.name}</span>
        </Checkbox>
      ))}
    </fieldset>
  );
}
