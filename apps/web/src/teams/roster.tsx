import { limits, type Team } from '@rookery/protocol';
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
  Row,
  RowLink,
  Section,
  useMe,
  useUsers,
} from '../platform/index.ts';
import { shown } from './queries.ts';

const ROWS = 8;

interface Props {
  team: Team;
  mayEditRoster: boolean;
}

/** Lists the first of these people by name. Only a manager can open their accounts. */
function People({
  label,
  ids,
  rows = ids.length,
}: {
  label: string;
  ids: number[];
  rows?: number;
}): ReactNode {
  const { manages } = useMe();
  const users = useUsers();
  const people = ids
    .slice(0, Math.max(rows, limits.peoplePage))
    .flatMap((id) => users.get(id) ?? [])
    .sort((a, b) => nameOf(a).localeCompare(nameOf(b)))
    .slice(0, rows);

  return (
    <List label={label}>
      {people.map((person) => {
        const content = {
          leading: <Avatar user={person} size="sm" />,
          title: nameOf(person),
          trailing: person.status === 'suspended' && <Badge tone="danger">Suspended</Badge>,
        };
        return manages ? (
          <RowLink
            key={person.id}
            to="/settings/people/$id"
            params={{ id: String(person.id) }}
            {...content}
          />
        ) : (
          <Row key={person.id} {...content} />
        );
      })}
    </List>
  );
}

export function Roster({ team, mayEditRoster }: Props): ReactNode {
  const { manages } = useMe();
  const [isEditing, setEditing] = useState(false);
  const [rows, setRows] = useState(ROWS);
  const count = team.memberIds.length;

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
      <People label="Roster" ids={team.memberIds} rows={rows} />
      {count > rows &&
        (manages ? (
          <ButtonLink variant="ghost" to="/settings/people" search={{ userGroupId: team.id }}>
            See all {count.toLocaleString()}
          </ButtonLink>
        ) : (
          <Button variant="ghost" onPress={() => setRows(rows + limits.peoplePage)}>
            Show more
          </Button>
        ))}
      {isEditing && <EditRoster team={team} onClose={() => setEditing(false)} />}
    </Section>
  );
}

export function Coaches({ team, mayEditRoster }: Props): ReactNode {
  const [coachIds, setCoachIds] = useState<number[]>();
  const close = (): void => setCoachIds(undefined);

  async function save(): Promise<void> {
    await shown(api('PATCH /api/user-groups/:id', { params: team, body: { coachIds } }));
    close();
  }

  return (
    <Section
      title="Coaches"
      description="They run this team's roster, events and conversation."
      action={
        mayEditRoster && (
          <Button
            size="sm"
            icon={Pencil}
            aria-label="Choose coaches"
            onPress={() => setCoachIds(team.coachIds)}
          >
            Choose
          </Button>
        )
      }
    >
      <People label="Coaches" ids={team.coachIds} />
      {coachIds && (
        <Dialog title={`Who coaches ${team.name}?`} onClose={close}>
          <Form onSubmit={save} submitLabel="Save coaches" onCancel={close}>
            <PeoplePicker
              label="People"
              among={{ excludeBots: true }}
              selectedIds={coachIds}
              onChange={setCoachIds}
            />
          </Form>
        </Dialog>
      )}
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
