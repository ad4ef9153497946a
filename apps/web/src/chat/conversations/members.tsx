import type { Conversation, User } from '@rookery/protocol';
import { mayRun } from '@rookery/protocol';
import { Crown, UserMinus, UserPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { familyLabel, PeoplePicker, SearchHint, usePeopleSearch } from '../../people/index.ts';
import {
  api,
  Badge,
  Button,
  Confirm,
  Dialog,
  Form,
  Hint,
  List,
  Menu,
  MenuItem,
  nameOf,
  Row,
  SearchField,
  Section,
  useMe,
  useUsers,
} from '../../platform/index.ts';
import { useAskForGuardians } from '../safeguarding/ask.ts';
import { useControls } from './controls.ts';
import { membersLabel, useMemberCount } from './member-count.ts';
import { PersonAvatar } from './person-avatar.tsx';

const SHOWN = 50;
const SEARCHABLE_FROM = 10;

export function Members({ conversation }: { conversation: Conversation }): ReactNode {
  const me = useMe();
  const users = useUsers();
  const { show } = useControls();
  const [query, setQuery] = useState('');
  const [isAdding, setAdding] = useState(false);
  const count = useMemberCount(conversation);
  const found = usePeopleSearch({
    q: query,
    within: conversation,
    includeSuspended: conversation.type !== 'public',
    limit: SHOWN,
  });
  const canChange = conversation.type === 'private' && mayRun(me, conversation);

  return (
    <Section
      title={count === undefined ? 'Members' : membersLabel(count)}
      action={
        canChange && (
          <Button variant="ghost" size="sm" icon={UserPlus} onPress={() => setAdding(true)}>
            Add people
          </Button>
        )
      }
    >
      {((count ?? 0) >= SEARCHABLE_FROM || query) && (
        <SearchField label="Search members" value={query} onChange={setQuery} />
      )}
      <List label="Members">
        {found.people.map((user) => (
          <Row
            key={user.id}
            leading={<PersonAvatar user={user} size="sm" />}
            title={user.id === me.id ? `${nameOf(user)} (you)` : nameOf(user)}
            description={familyLabel(user, users)}
            trailing={user.id === conversation.ownerId && <Badge tone="accent">Owner</Badge>}
            onPress={() => show({ kind: 'profile', userId: user.id })}
            actions={
              canChange &&
              user.id !== me.id && <MemberMenu conversation={conversation} user={user} />
            }
          />
        ))}
      </List>
      <SearchHint found={found} none="Nobody here has that name." />
      {isAdding && <AddPeople conversation={conversation} onClose={() => setAdding(false)} />}
    </Section>
  );
}

function MemberMenu({ conversation, user }: { conversation: Conversation; user: User }): ReactNode {
  const [asking, setAsking] = useState<'hand-over' | 'remove'>();
  const params = { id: conversation.id, userId: user.id };
  const name = nameOf(user);
  const onClose = (): void => setAsking(undefined);

  return (
    <>
      <Menu label={`Manage ${name}`}>
        <MenuItem icon={Crown} onAction={() => setAsking('hand-over')}>
          Make owner
        </MenuItem>
        <MenuItem icon={UserMinus} isDanger onAction={() => setAsking('remove')}>
          Remove from conversation
        </MenuItem>
      </Menu>
      {asking === 'hand-over' && (
        <Confirm
          title={`Make ${name} the owner?`}
          confirmLabel="Hand over"
          isDanger={false}
          onClose={onClose}
          onConfirm={() => api('PATCH /api/groups/:id', { params, body: { ownerId: user.id } })}
        >
          The owner renames the conversation and decides who is in it.
        </Confirm>
      )}
      {asking === 'remove' && (
        <Confirm
          title={`Remove ${name}?`}
          confirmLabel="Remove"
          onClose={onClose}
          onConfirm={() => api('DELETE /api/groups/:id/members/:userId', { params })}
        >
          They will no longer see this conversation. Their messages stay.
        </Confirm>
      )}
    </>
  );
}

function AddPeople({
  conversation,
  onClose,
}: {
  conversation: Conversation;
  onClose: () => void;
}): ReactNode {
  const [userIds, setUserIds] = useState<number[]>([]);
  const askForGuardians = useAskForGuardians();

  async function add(): Promise<void> {
    const guardianIds = await askForGuardians([...conversation.memberIds, ...userIds]);
    if (!guardianIds) return;
    await api('POST /api/groups/:id/members', {
      params: { id: conversation.id },
      body: { userIds: [...userIds, ...guardianIds] },
    });
    onClose();
  }

  return (
    <Dialog title="Add people" onClose={onClose}>
      <Form onSubmit={add} submitLabel="Add" isDisabled={userIds.length === 0} onCancel={onClose}>
        <PeoplePicker
          label="People to add"
          among={{ outside: conversation }}
          selectedIds={userIds}
          onChange={setUserIds}
        />
        <Hint>They will be able to read all earlier messages.</Hint>
      </Form>
    </Dialog>
  );
}
