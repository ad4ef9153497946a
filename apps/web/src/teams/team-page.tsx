import { limits, type Team } from '@rookery/protocol';
import { useNavigate, useParams } from '@tanstack/react-router';
import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  api,
  Card,
  Confirm,
  Form,
  List,
  Loaded,
  NotFound,
  Page,
  Row,
  Section,
  Switch,
  TextField,
  toast,
  useEdits,
  useMe,
} from '../platform/index.ts';
import { TeamChoices } from './choices.tsx';
import { JoinLinks } from './join-links.tsx';
import { JoinRequests } from './join-requests.tsx';
import { shown, useTeams } from './queries.ts';
import { Roster } from './roster.tsx';

export function TeamPage(): ReactNode {
  const id = Number(useParams({ from: '/_app/settings/groups/$id' }).id);
  const query = useTeams();
  const userGroup = query.data?.userGroups.find((candidate) => candidate.id === id);
  const mayStaff = useMe().role === 'admin' || !userGroup?.manages;

  return (
    <Page key={id} title={userGroup?.name ?? 'User group'} back={{ to: '/settings/groups' }}>
      <Loaded query={query}>
        {({ userGroups }) =>
          userGroup ? (
            <>
              <JoinRequests userGroups={[userGroup]} />
              <Roster userGroup={userGroup} mayStaff={mayStaff} />
              {!userGroup.manages && <JoinLinks userGroup={userGroup} />}
              <Settings userGroup={userGroup} all={userGroups} />
              {mayStaff && <Delete userGroup={userGroup} />}
            </>
          ) : (
            <NotFound />
          )
        }
      </Loaded>
    </Page>
  );
}

function Settings({ userGroup, all }: { userGroup: Team; all: Team[] }): ReactNode {
  const isAdmin = useMe().role === 'admin';
  const { value, changes, edit, clear, isUntouched } = useEdits(userGroup);

  async function save(): Promise<void> {
    const { name, barredIds } = changes;
    await shown(
      api('PATCH /api/user-groups/:id', { params: userGroup, body: { name, barredIds } }),
    );
    if (value.manages !== userGroup.manages) {
      const managing = all.filter((each) => (each.id === value.id ? value : each).manages);
      const body = { userGroupIds: managing.map(({ id }) => id) };
      await shown(api('PUT /api/managing-user-groups', { body }));
    }
    clear();
    toast('Saved.');
  }

  return (
    <Section title="Settings">
      <Card>
        <Form onSubmit={save} submitLabel="Save" isDisabled={isUntouched}>
          <TextField
            label="Name"
            isRequired
            maxLength={limits.nameCharacters}
            value={value.name}
            onChange={(name) => edit({ name })}
          />
          <TeamChoices
            label="Its members cannot start direct conversations with"
            userGroups={all}
            selectedIds={value.barredIds}
            onChange={(barredIds) => edit({ barredIds })}
          />
          {isAdmin && (
            <Switch
              description="They run people, user groups and the schedule. Only admins then change this roster, and its join links stop working."
              isSelected={value.manages}
              onChange={(manages) => edit({ manages })}
            >
              Its members manage
            </Switch>
          )}
        </Form>
      </Card>
    </Section>
  );
}

function Delete({ userGroup }: { userGroup: Team }): ReactNode {
  const navigate = useNavigate();
  const [isAsking, setAsking] = useState(false);

  async function remove(): Promise<void> {
    await api('DELETE /api/user-groups/:id', { params: userGroup });
    await shown(navigate({ to: '/settings/groups', replace: true }));
  }

  return (
    <>
      <List>
        <Row
          isDanger
          leading={<Trash2 aria-hidden />}
          title="Delete user group"
          onPress={() => setAsking(true)}
        />
      </List>
      {isAsking && (
        <Confirm
          title={`Delete ${userGroup.name}?`}
          confirmLabel="Delete"
          onConfirm={remove}
          onClose={() => setAsking(false)}
        >
          Its conversation goes for good, with all its messages and files. The people keep their
          accounts.
        </Confirm>
      )}
    </>
  );
}
