import type { Team } from '@rookery/protocol';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { PeoplePicker, peopleCount } from '../people/index.ts';
import {
  Avatar,
  api,
  Badge,
  Button,
  ButtonLink,
  Dialog,
  Form,
  Hint,
  List,
  nameOf,
  RowLink,
  Section,
  useRefetchOn,
} from '../platform/index.ts';
import { shown } from './queries.ts';

const ROWS = 8;

export function Roster({ team, mayEditRoster }: { team: Team; mayEditRoster: boolean }): ReactNode {
  const [isEditing, setEditing] = useState(false);
  const count = team.memberIds.length;
  const { data } = useQuery({
    queryKey: ['roster', team.id, team.memberIds],
    queryFn: () => api('GET /api/users', { query: { userGroupId: team.id, limit: ROWS } }),
    placeholderData: keepPreviousData,
  });
  useRefetchOn(['user:updated'], ['roster']);

  return (
    <Section
      title="Roster"
      description={count > 0 ? peopleCount(count) : 'Nobody yet'}
      action={
        mayEditRoster && (
          <Button size="sm" icon={Pencil} onPress={() => setEditing(true)}>
            Edit roster
          </Button>
        )
      }
    >
      {!mayEditRoster && <Hint>Its members manage, so only admins choose them.</Hint>}
      <List label="Roster">
        {data?.users.map((member) => (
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
      {count > ROWS && (
        <ButtonLink variant="ghost" to="/settings/people" search={{ userGroupId: team.id }}>
          See all {count.toLocaleString()}
        </ButtonLink>
      )}
      {isEditing && <EditRoster team={team} onClose={() => setEditing(false)} />}
    </Section>
  );
}

/** It sends only the difference, so whoever joined while it was open stays. */
function EditRoster({ team, onClose }: { team: Team; onClose: () => void }): ReactNode {
  const [before] = useState(() => new Set(team.memberIds));
  const [selectedIds, setSelectedIds] = useState(team.memberIds);

  async function save(): Promise<void> {
    const after = new Set(selectedIds);
    const addIds = selectedIds.filter((id) => !before.has(id));
    const removeIds = [...before].filter((id) => !after.has(id));
    await shown(api('PATCH /api/user-groups/:id', { params: team, body: { addIds, removeIds } }));
    onClose();
  }

  return (
    <Dialog title={`Who is in ${team.name}?`} onClose={onClose}>
      <Form onSubmit={save} submitLabel="Save roster" onCancel={onClose}>
        <PeoplePicker
          label="People"
          among={{ includeSuspended: true, excludeBots: true }}
          selectedIds={selectedIds}
          onChange={setSelectedIds}
        />
      </Form>
    </Dialog>
  );
}
