import { type Group, limits } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { Switch } from '../ui/switch.tsx';
import { TextField } from '../ui/text-field.tsx';

export type GroupDetails = Pick<Group, 'name' | 'description' | 'readOnly'>;

interface Props {
  isChannel: boolean;
  value: GroupDetails;
  onChange: (value: GroupDetails) => void;
}

export function GroupFields({ isChannel, value, onChange }: Props): ReactNode {
  return (
    <>
      <TextField
        label="Name"
        isRequired
        autoComplete="off"
        maxLength={limits.nameCharacters}
        value={value.name}
        onChange={(name) => onChange({ ...value, name })}
      />
      <TextField
        label="Description"
        placeholder="Optional"
        autoComplete="off"
        maxLength={limits.descriptionCharacters}
        value={value.description}
        onChange={(description) => onChange({ ...value, description })}
      />
      {isChannel && (
        <Switch
          description="Admins post, and everyone else can read and react."
          isSelected={value.readOnly}
          onChange={(readOnly) => onChange({ ...value, readOnly })}
        >
          Read-only
        </Switch>
      )}
    </>
  );
}
