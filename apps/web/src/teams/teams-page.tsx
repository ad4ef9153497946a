import { type JointConversation, limits, type ReplyOf, runsTeam } from '@rookery/protocol';
import { useNavigate } from '@tanstack/react-router';
import { Combine, Plus, UsersRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { peopleCount } from '../people/index.ts';
import {
  api,
  Badge,
  Button,
  Checkbox,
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
  useMe,
} from '../platform/index.ts';
import { JoinRequests } from './join-requests.tsx';
import { JointConversationDialog } from './joint-conversation-dialog.tsx';
import { shown, useTeams } from './queries.ts';

export function TeamsPage(): ReactNode {
  return (
    <Page title="Teams" back={{ to: '/settings', phoneOnly: true }}>
      <Loaded query={useTeams()}>{(reply) => <TeamLists {...reply} />}</Loaded>
    </Page>
  );
}

function TeamLists({
  userGroups,
  multiGroups: jointConversations,
}: ReplyOf<'GET /api/user-groups'>): ReactNode {
  const me = useMe();
  const teams = userGroups.filter((team) => runsTeam(me, team));
  const [isMaking, setMaking] = useState(false);
  const [editing, setEditing] = useState<{ jointConversation?: JointConversation }>();
  const partsOf = ({ userGroupIds }: JointConversation): string =>
    teams.flatMap(({ id, name }) => (userGroupIds.includes(id) ? name : [])).join(', ');

  return (
    <>
      <JoinRequests teams={teams} />
      <Section
        title="Teams"
        description="Each has a conversation, whose members follow it."
        action={
          me.manages && (
            <Button size="sm" icon={Plus} aria-label="New team" onPress={() => setMaking(true)}>
              New
            </Button>
          )
        }
      >
        <List label="Teams">
          {teams.map(({ id, name, memberIds, manages }) => (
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
      {me.manages && (
        <Section
          title="Joint conversations"
          description="One conversation for everyone in several teams."
          action={
            <Button
              size="sm"
              icon={Plus}
              aria-label="New joint conversation"
              onPress={() => setEditing({})}
            >
              New
            </Button>
          }
        >
          <List label="Joint conversations">
            {jointConversations.map((jointConversation) => (
              <Row
                key={jointConversation.id}
                leading={<IconTile icon={Combine} />}
                title={jointConversation.name}
                description={partsOf(jointConversation) || 'No teams'}
                onPress={() => setEditing({ jointConversation })}
              />
            ))}
          </List>
        </Section>
      )}
      {isMaking && <NewTeam onClose={() => setMaking(false)} />}
      {editing && (
        <JointConversationDialog {...editing} teams={teams} onClose={() => setEditing(undefined)} />
      )}
    </>
  );
}

function NewTeam({ onClose }: { onClose: () => void }): ReactNode {
  const navigate = useNavigate();
  const [name, setName] = useState('');
  const myId = useMe().id;
  const [isCoach, setCoach] = useState(true);

  async function create(): Promise<void> {
    const body = { name, coachIds: isCoach ? [myId] : [] };
    const { userGroup: team } = await shown(api('POST /api/user-groups', { body }));
    await navigate({ to: '/settings/groups/$id', params: { id: String(team.id) } });
  }

  return (
    <Dialog title="New team" size="sm" onClose={onClose}>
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
        <Checkbox isSelected={isCoach} onChange={setCoach}>
          I coach this team
        </Checkbox>
      </Form>
    </Dialog>
  );
}
