import { type JointConversation, limits, type Team } from '@rookery/protocol';
import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, Confirm, Dialog, Form, List, Row, TextField, useEdits } from '../platform/index.ts';
import { TeamChoices } from './choices.tsx';
import { shown } from './queries.ts';

interface Props {
  /** Without one, it makes a new one. */
  multiGroup?: JointConversation;
  userGroups: Team[];
  onClose: () => void;
}

export function JointConversationDialog({ multiGroup, userGroups, onClose }: Props): ReactNode {
  const { value, changes, edit } = useEdits<Omit<JointConversation, 'id'>>(
    multiGroup ?? { name: '', userGroupIds: [] },
  );
  const [isDeleting, setDeleting] = useState(false);

  async function save(): Promise<void> {
    if (value.userGroupIds.length < 2) throw new Error('Choose at least two user groups.');
    await shown(
      multiGroup
        ? api('PATCH /api/multi-groups/:id', { params: multiGroup, body: changes })
        : api('POST /api/multi-groups', { body: value }),
    );
    onClose();
  }

  if (multiGroup && isDeleting) {
    return (
      <Confirm
        title={`Delete ${multiGroup.name}?`}
        confirmLabel="Delete"
        onConfirm={() => shown(api('DELETE /api/multi-groups/:id', { params: multiGroup }))}
        onClose={onClose}
      >
        Its messages and files go for good. The user groups stay.
      </Confirm>
    );
  }
  return (
    <Dialog title={multiGroup ? 'Edit multi-group' : 'New multi-group'} onClose={onClose}>
      <Form onSubmit={save} submitLabel={multiGroup ? 'Save' : 'Create'} onCancel={onClose}>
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
          userGroups={userGroups}
          selectedIds={value.userGroupIds}
          onChange={(userGroupIds) => edit({ userGroupIds })}
        />
        {multiGroup && (
          <List>
            <Row
              isDanger
              leading={<Trash2 aria-hidden />}
              title="Delete multi-group"
              onPress={() => setDeleting(true)}
            />
          </List>
        )}
      </Form>
    </Dialog>
  );
}
