import type { UserGroup } from '@rookery/protocol';
import { Pencil } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { peopleCount } from '../people/words.ts';
import { api } from '../session/api.ts';
import { useSnapshot } from '../session/hooks.ts';
import { Avatar, nameOf } from '../ui/avatar.tsx';
import { Badge } from '../ui/badge.tsx';
import { Button, ButtonLink } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Form } from '../ui/form.tsx';
import { Hint, Section } from '../ui/layout.tsx';
import { List, RowLink } from '../ui/list.tsx';
import { findPeople } from '../ui/match-name.ts';
import { PeoplePicker } from '../ui/people-picker.tsx';
import { shown } from './queries.ts';

const ROWS = 8;

export function Roster({
  userGroup,
  mayStaff,
}: {
  userGroup: UserGroup;
  mayStaff: boolean;
}): ReactNode {
  const users = useSnapshot((snapshot) => snapshot.users);
  const [isEditing, setEditing] = useState(false);
  const members = useMemo(() => {
    const memberIds = new Set(userGroup.memberIds);
    return findPeople(
      users.filter(({ id }) => memberIds.has(id)),
      '',
    );
  }, [users, userGroup.memberIds]);

  return (
    <Section
      title="Roster"
      description={members.length > 0 ? peopleCount(members.length) : 'Nobody yet'}
      action={
        mayStaff && (
          <Button size="sm" icon={Pencil} onPress={() => setEditing(true)}>
            Edit roster
          </Button>
        )
      }
    >
      {!mayStaff && <Hint>Its members manage, so only admins choose them.</Hint>}
      <List label="Roster">
        {members.slice(0, ROWS).map((member) => (
          <RowLink
            key={member.id}
            to="/settings/people/$id"
            params={{ id: String(member.id) }}
            leading={<Avatar user={member} size="sm" />}
            title={nameOf(member)}
            trailing={member.status === 'suspended' && <Badge tone="danger">Suspended</Badge>}
          />
        ))}
      </List>
      {members.length > ROWS && (
        <ButtonLink variant="ghost" to="/settings/people" search={{ userGroupId: userGroup.id }}>
          See all {members.length.toLocaleString()}
        </ButtonLink>
      )}
      {isEditing && <EditRoster userGroup={userGroup} onClose={() => setEditing(false)} />}
    </Section>
  );
}

/** It sends only the difference, so whoever joined while it was open stays. */
function EditRoster({
  userGroup,
  onClose,
}: {
  userGroup: UserGroup;
  onClose: () => void;
}): ReactNode {
  const users = useSnapshot((snapshot) => snapshot.users);
  const people = useMemo(
    () => users.filter(({ status, isBot }) => status !== 'deleted' && !isBot),
    [users],
  );
  const [before] = useState(() => new Set(userGroup.memberIds));
  const [selectedIds, setSelectedIds] = useState(userGroup.memberIds);

  async function save(): Promise<void> {
    const after = new Set(selectedIds);
    const addIds = selectedIds.filter((id) => !before.has(id));
    const removeIds = [...before].filter((id) => !after.has(id));
    await shown(
      api('PATCH /api/user-groups/:id', { params: userGroup, body: { addIds, removeIds } }),
    );
    onClose();
  }

  return (
    <Dialog title={`Who is in ${userGroup.name}?`} onClose={onClose}>
      <Form onSubmit={save} submitLabel="Save roster" onCancel={onClose}>
        <PeoplePicker
          label="People"
          people={people}
          selectedIds={selectedIds}
          onChange={setSelectedIds}
        />
      </Form>
    </Dialog>
  );
}
