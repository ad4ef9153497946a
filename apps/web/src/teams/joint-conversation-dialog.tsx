import { type JointConversation, limits, type Team } from '@rookery/protocol';
import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, Confirm, Dialog, Form, List, Row, TextField, useEdits } from '../platform/index.ts';
import { TeamChoices } from './choices.tsx';
import { shown } from './queries.ts';

interface Props {
  /** Without one, it makes a new one. */
  jointConversation?: JointConversation;
  teams: Team[];
  onClose: () => void;
}

export function JointConversationDialog({ jointConversation, teams, onClose }: Props): ReactNode {
  const { value, changes, edit } = useEdits<Omit<JointConversation, 'id'>>(
    jointConversation ?? { name: '', userGroupIds: [] },
  );
  const [isDeleting, setDeleting] = useState(false);

  async function save(): Promise<void> {
    if (value.userGroupIds.length < 2) throw new Error('Choose at least two teams.');
    await shown(
      jointConversation
        ? api('PATCH /api/multi-groups/:id', { params: jointConversation, body: changes })
        : api('POST /api/multi-groups', { body: value }),
    );
    onClose();
  }

  if (jointConversation && isDeleting) {
    return (
      <Confirm
        title={`Delete ${jointConversation.name}?`}
        confirmLabel="Delete"
        onConfirm={() => shown(api('DELETE /api/multi-groups/:id', { params: jointConversation }))}
        onClose={onClose}
      >
        Its messages and files go for good. The teams stay.
      </Confirm>
    );
  }
  return (
    <Dialog
      title={jointConversation ? 'Edit joint conversation' : 'New joint conversation'}
      onClose={onClose}
    >
      <Form onSubmit={save} submitLabel={jointConversation ? 'Save' : 'Create'} onCancel={onClose}>
        <TextField
          label="Name"
          placeholder="Match day"
          isRequired
          maxLength={limits.nameCharacters}
          value={value.name}
          onChange={(name) => edit({ name })}
        />
        <TeamChoices
          label="For everyone in"
          teams={teams}
          selectedIds={value.userGroupIds}
          onChange={(userGroupIds) => edit({ userGroupIds })}
        />
        {jointConversation && (
          <List>
            <Row
              isDanger
              leading={<Trash2 aria-hidden />}
              title="Delete joint conversation"
              onPress={() => setDeleting(true)}
            />
          </List>
        )}
      </Form>
    </Dialog>
  );
}
