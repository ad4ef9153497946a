import type { Team } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { Checkbox, fieldStyles } from '../platform/index.ts';
import styles from './choices.module.css';

interface Props {
  label: string;
  userGroups: Team[];
  selectedIds: number[];
  onChange: (ids: number[]) => void;
  isLocked?: (userGroup: Team) => boolean;
}

export function TeamChoices({
  label,
  userGroups,
  selectedIds,
  onChange,
  isLocked,
}: Props): ReactNode {
  if (userGroups.length === 0) return null;
  return (
    <fieldset className={styles.choices}>
      <legend className={fieldStyles.label}>{label}</legend>
      {userGroups.map((userGroup) => (
        <Checkbox
          key={userGroup.id}
          isDisabled={isLocked?.(userGroup)}
          isSelected={selectedIds.includes(userGroup.id)}
          onChange={(isChosen) =>
            onChange(
              isChosen
                ? [...selectedIds, userGroup.id]
                : selectedIds.filter((id) => id !== userGroup.id),
            )
          }
        >
          <span className="truncate">{userGroup.name}</span>
        </Checkbox>
      ))}
    </fieldset>
  );
}
