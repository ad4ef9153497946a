import type { Team } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { familiesKey, GuardiansDialog, guardiansLabel } from '../people/index.ts';
import {
  Avatar,
  api,
  Button,
  List,
  nameOf,
  Row,
  Section,
  useRefetchOn,
  useUsers,
} from '../platform/index.ts';

const ROWS = 30;

/** The minors on a roster, each with their guardians. It draws nothing for a team of adults. */
export function Families({ team }: { team: Team }): ReactNode {
  const users = useUsers();
  const [rows, setRows] = useState(ROWS);
  const [editedId, setEditedId] = useState<number>();
  useRefetchOn(['user:updated', 'userGroups:changed'], familiesKey);
  const { data } = useQuery({
    queryKey: [...familiesKey, 'team', team.id],
    queryFn: () => api('GET /api/user-groups/:id/guardians', { params: { id: team.id } }),
  });
  if (!data?.minors.length) return null;

  const children = data.minors
    .slice(0, rows)
    .map((minor) => ({ ...minor, name: nameOf(users.get(minor.id)) }))
    .sort((a, b) => a.name.localeCompare(b.name));
  const edited = children.find(({ id }) => id === editedId);
  return (
    <Section
      title="Families"
      description="Guardians are in the team’s conversation, and answer for their children."
    >
      <List label="Families">
        {children.map(({ id, name, guardianIds }) => (
          <Row
            key={id}
            leading={<Avatar user={users.get(id)} size="sm" />}
            title={name}
            description={guardiansLabel(guardianIds, users)}
            onPress={() => setEditedId(id)}
          />
        ))}
      </List>
      {data.minors.length > rows && (
        <Button variant="ghost" onPress={() => setRows(rows + ROWS)}>
          Show more
        </Button>
      )}
      {edited && <GuardiansDialog child={edited} onClose={() => setEditedId(undefined)} />}
    </Section>
  );
}
