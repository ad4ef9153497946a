import { type Conversation, limits } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { Switch, TextField } from '../../platform/index.ts';

export type ConversationDetails = Pick<Conversation, 'name' | 'description' | 'readOnly'>;

interface Props {
  isChannel: boolean;
  value: ConversationDetails;
  onChange: (value: ConversationDetails) => void;
}

export function ConversationFields({ isChannel, value, onChange }: Props): ReactNode {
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
