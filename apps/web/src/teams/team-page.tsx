import { limits, runsTeam, type Team } from '@rookery/protocol';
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
import { Families } from './families.tsx';
import { FirstInvitation } from './first-invitation.tsx';
import { JoinLinks } from './join-links.tsx';
import { JoinRequests } from './join-requests.tsx';
import { hasOnlyCoaches, shown, useJoinRequests, useTeams } from './queries.ts';
import { Coaches, Roster } from './roster.tsx';
import { Shortcuts } from './shortcuts.tsx';

export function TeamPage(): ReactNode {
  const id = Number(useParams({ from: '/_app/settings/groups/$id' }).id);
  const query = useTeams();
  const me = useMe();
  const team = query.data?.userGroups.find((each) => each.id === id && runsTeam(me, each));
  const isAskedFor = useJoinRequests()?.some(({ userGroupId }) => userGroupId === id);
  const mayEditRoster = me.role === 'admin' || !team?.manages;

  return (
    <Page key={id} title={team?.name ?? 'Team'} back={{ to: '/settings/groups' }}>
      <Loaded query={query}>
        {({ userGroups: teams }) =>
          team ? (
            <>
              <JoinRequests teams={[team]} />
              {isAskedFor === false && hasOnlyCoaches(team) && !team.manages && (
                <FirstInvitation team={team} />
              )}
              <Shortcuts team={team} mayEditRoster={mayEditRoster} />
              <Roster team={team} mayEditRoster={mayEditRoster} />
              <Coaches team={team} mayEditRoster={mayEditRoster} />
              <Families team={team} />
              {!team.manages && <JoinLinks team={team} />}
              <Settings team={team} all={teams} />
              {me.manages && mayEditRoster && <Delete team={team} />}
            </>
          ) : (
            <NotFound />
          )
        }
      </Loaded>
    </Page>
  );
}

function Settings({ team, all }: { team: Team; all: Team[] }): ReactNode {
  const me = useMe();
  const { value, changes, edit, clear, isUntouched } = useEdits(team);

  async function save(): Promise<void> {
    const { name, barredIds, sharesHistory } = changes;
    await shown(
      api('PATCH /api/user-groups/:id', { params: team, body: { name, barredIds, sharesHistory } }),
    );
    if (value.manages !== team.manages) {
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
          <Switch
            description="Otherwise they see only what is pinned, and what is written after they join. Those who have been shown it keep it."
            isSelected={value.sharesHistory}
            onChange={(sharesHistory) => edit({ sharesHistory })}
          >
            Newcomers see the whole conversation
          </Switch>
          {me.manages && (
            <TeamChoices
              label="Its members cannot start direct conversations with"
              teams={all}
              selectedIds={value.barredIds}
              onChange={(barredIds) => edit({ barredIds })}
            />
          )}
          {me.role === 'admin' && (
            <Switch
              description="They run people, teams and the schedule. Only admins then change this roster, and its join links stop working."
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

function Delete({ team }: { team: Team }): ReactNode {
  const navigate = useNavigate();
  const [isAsking, setAsking] = useState(false);

  async function remove(): Promise<void> {
    await api('DELETE /api/user-groups/:id', { params: team });
    await shown(navigate({ to: '/settings/groups', replace: true }));
  }

  return (
    <>
      <List>
        <Row
          isDanger
          leading={<Trash2 aria-hidden />}
          title="Delete team"
          onPress={() => setAsking(true)}
        />
      </List>
      {isAsking && (
        <Confirm
          title={`Delete ${team.name}?`}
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
