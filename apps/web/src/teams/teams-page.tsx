import { type JointConversation, limits, type ReplyOf } from '@rookery/protocol';
import { useNavigate } from '@tanstack/react-router';
import { Combine, Plus, UsersRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { peopleCount } from '../people/index.ts';
import {
  api,
  Badge,
  Button,
  Dialog,
  Form,
  IconTile,
  List,
  Loaded,
  Page,
  Row,
  RowLink,
  Section,
  TextField,
} from '../platform/index.ts';
import { JoinRequests } from './join-requests.tsx';
import { JointConversationDialog } from './joint-conversation-dialog.tsx';
import { shown, useTeams } from './queries.ts';

export function TeamsPage(): ReactNode {
  return (
    <Page title="User groups" back={{ to: '/settings', phoneOnly: true }}>
      <Loaded query={useTeams()}>{(groups) => <Groups {...groups} />}</Loaded>
    </Page>
  );
}

function Groups({ userGroups, multiGroups }: ReplyOf<'GET /api/user-groups'>): ReactNode {
  const [isMaking, setMaking] = useState(false);
  const [editing, setEditing] = useState<{ multiGroup?: JointConversation }>();
  const partsOf = ({ userGroupIds }: JointConversation): string =>
    userGroups.flatMap(({ id, name }) => (userGroupIds.includes(id) ? name : [])).join(', ');

  return (
    <>
      <JoinRequests userGroups={userGroups} />
      <Section
        title="Rosters"
        description="Each has a conversation, whose members follow it."
        action={
          <Button size="sm" icon={Plus} aria-label="New user group" onPress={() => setMaking(true)}>
            New
          </Button>
        }
      >
        <List label="Rosters">
          {userGroups.map(({ id, name, memberIds, manages }) => (
            <RowLink
              key={id}
              to="/settings/groups/$id"
              params={{ id: String(id) }}
              leading={<IconTile icon={UsersRound} />}
              title={name}
              description={memberIds.length > 0 ? peopleCount(memberIds.length) : 'Nobody yet'}
              trailing={manages && <Badge tone="accent">Manages</Badge>}
            />
          ))}
        </List>
      </Section>
      <Section
        title="Multi-groups"
        description="One conversation for everyone in several user groups."
        action={
          <Button size="sm" icon={Plus} aria-label="New multi-group" onPress={() => setEditing({})}>
            New
          </Button>
        }
      >
        <List label="Multi-groups">
          {multiGroups.map((multiGroup) => (
            <Row
              key={multiGroup.id}
              leading={<IconTile icon={Combine} />}
              title={multiGroup.name}
              description={partsOf(multiGroup) || 'No user groups'}
              onPress={() => setEditing({ multiGroup })}
            />
          ))}
        </List>
      </Section>
      {isMaking && <NewTeam onClose={() => setMaking(false)} />}
      {editing && (
        <JointConversationDialog
          {...editing}
          userGroups={userGroups}
          onClose={() => setEditing(undefined)}
        />
      )}
    </>
  );
}

function NewTeam({ onClose }: { onClose: () => void }): ReactNode {
  const navigate = useNavigate();
  const [name, setName] = useState('');

  async function create(): Promise<void> {
    const { userGroup } = await shown(api('POST /api/user-groups', { body: { name } }));
    await navigate({ to: '/settings/groups/$id', params: { id: String(userGroup.id) } });
  }

  return (
    <Dialog title="New user group" size="sm" onClose={onClose}>
      <Form onSubmit={create} submitLabel="Create" onCancel={onClose}>
        <TextField
          label="Name"
          placeholder="Under 12s"
          autoFocus
          isRequired
          maxLength={limits.nameCharacters}
          value={name}
          onChange={setName}
        />
      </Form>
    </Dialog>
  );
}
