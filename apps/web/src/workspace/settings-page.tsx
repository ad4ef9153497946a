import { type ConversationType, planIncludes, type Settings } from '@rookery/protocol';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import {
  api,
  Card,
  Loaded,
  Page,
  queryClient,
  Section,
  Switch,
  toast,
  toastError,
  useRefetchOn,
  useWorkspace,
  ZoneSelect,
} from '../platform/index.ts';
import { settingsQuery } from './queries.ts';
import { Retention } from './retention.tsx';
import { Usage } from './usage.tsx';

const kinds: [ConversationType, string, string][] = [
  ['public', 'Channels', 'Made by admins, with everyone in them.'],
  ['private', 'Private conversations', 'Made by anyone, for the people they choose.'],
  ['direct', 'Direct messages', 'Between two people.'],
  ['managed', 'Team messages', 'One for each team, following its roster.'],
];

export function SettingsPage(): ReactNode {
  const query = useQuery(settingsQuery);
  useRefetchOn(['workspace:updated'], settingsQuery.queryKey);
  return (
    <Page title="General" back={{ to: '/settings', phoneOnly: true }}>
      <Loaded query={query}>{({ settings }) => <Choices saved={settings} />}</Loaded>
    </Page>
  );
}

async function save(body: Partial<Settings>): Promise<void> {
  const { settings } = await api('PATCH /api/settings', { body });
  queryClient.setQueryData(settingsQuery.queryKey, (old) => old && { ...old, settings });
  toast('Saved');
}

function Choices({ saved }: { saved: Settings }): ReactNode {
  const hasManaged = planIncludes(useWorkspace().plan, 'userGroups');
  const { mutate, variables, isPending } = useMutation({
    mutationFn: save,
    onError: toastError,
    scope: { id: 'settings' },
  });
  const { groupTypes, timeZone, severalSessions, oneList, safeguarding } = {
    ...saved,
    ...(isPending && variables),
  };

  function toggle(type: ConversationType, isOn: boolean): void {
    const others = groupTypes.filter((other) => other !== type);
    mutate({ groupTypes: isOn ? [...others, type] : others });
  }

  return (
    <>
      <Section
        title="Conversations"
        description="Switching a kind off hides it from everyone and deletes nothing."
      >
        <Card>
          {kinds
            .filter(([type]) => type !== 'managed' || hasManaged)
            .map(([type, label, description]) => (
              <Switch
                key={type}
                description={description}
                isSelected={groupTypes.includes(type)}
                onChange={(isOn) => toggle(type, isOn)}
              >
                {label}
              </Switch>
            ))}
          {hasManaged && groupTypes.includes('managed') && (
            <Switch
              description="Shows team messages under Messages, without a tab of their own."
              isSelected={oneList}
              onChange={(isOn) => mutate({ oneList: isOn })}
            >
              One list for all conversations
            </Switch>
          )}
        </Card>
      </Section>
      <Section title="People under 18">
        <Card>
          <Switch
            description="A private conversation with an adult needs a guardian in it, and a team or channel needs two adults. Members do not see minors' phone numbers or when they are online."
            isSelected={safeguarding}
            onChange={(isOn) => mutate({ safeguarding: isOn })}
          >
            Safeguarding
          </Switch>
        </Card>
      </Section>
      <Section title="Time and devices">
        <Card>
          <ZoneSelect
            description="The default for events, imports and quiet hours."
            value={timeZone}
            onChange={(zone) => mutate({ timeZone: zone })}
          />
          <Switch
            description="Otherwise signing in on a second phone or computer signs the first one out."
            isSelected={severalSessions}
            onChange={(isOn) => mutate({ severalSessions: isOn })}
          >
            Allow several sessions
          </Switch>
        </Card>
      </Section>
      <Retention days={saved.retentionDays} onSave={(retentionDays) => save({ retentionDays })} />
      <Usage />
    </>
  );
}
