import type { NotificationSettings, QuietHours, RequestOf } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ConversationAvatar, useTitleOf } from '../chat/index.ts';
import {
  api,
  Button,
  Card,
  clockTime,
  Hint,
  Inline,
  List,
  Loaded,
  Page,
  Row,
  Section,
  Select,
  Switch,
  toastError,
  useSnapshot,
} from '../platform/index.ts';
import { setLevel, untilLabel } from './level.tsx';
import { keepSettings, settingsQuery } from './queries.ts';
import { ThisDevice } from './this-device.tsx';

const NIGHT = { from: '22:00', until: '07:00' };
const halfHours = Array.from({ length: 48 }, (_, at) =>
  new Date(at * 1_800_000).toISOString().slice(11, 16),
);

function save(body: RequestOf<'PATCH /api/notifications/settings'>['body']): void {
  api('PATCH /api/notifications/settings', { body }).then(keepSettings, toastError);
}

function saveQuietHours(quietHours: QuietHours | null): void {
  save({ quietHours, timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone });
}

function QuietHoursCard({ quietHours, timeZone }: NotificationSettings): ReactNode {
  function timeField(hours: QuietHours, side: keyof QuietHours, label: string): ReactNode {
    const other = hours[side === 'from' ? 'until' : 'from'];
    const times = [...new Set([...halfHours, hours[side]])].filter((time) => time !== other).sort();
    return (
      <Select
        label={label}
        options={times.map((value) => ({ value, label: clockTime(`2000-01-01T${value}`) }))}
        value={hours[side]}
        onChange={(time) => saveQuietHours({ ...hours, [side]: time })}
      />
    );
  }

  return (
    <Card>
      <Switch
        description="Notifications wait until the end, on all your devices."
        isSelected={quietHours !== null}
        onChange={(isOn) => saveQuietHours(isOn ? NIGHT : null)}
      >
        Quiet hours
      </Switch>
      {quietHours && (
        <>
          <Inline fill gap={3}>
            {timeField(quietHours, 'from', 'From')}
            {timeField(quietHours, 'until', 'Until')}
          </Inline>
          <Hint>In {timeZone.replaceAll('_', ' ')} time. It follows you when you travel.</Hint>
        </>
      )}
    </Card>
  );
}

function QuieterConversations({ levels }: NotificationSettings): ReactNode {
  const conversations = useSnapshot((snapshot) => snapshot.groups);
  const titleOf = useTitleOf();
  return (
    <Section
      title="Conversations"
      description="To mute one, or hear only of mentions, open its details."
    >
      <List>
        {levels.map(({ groupId, level, until }) => {
          const conversation = conversations.find(({ id }) => id === groupId);
          if (!conversation) return null;
          return (
            <Row
              key={groupId}
              leading={<ConversationAvatar conversation={conversation} />}
              title={titleOf(conversation)}
              description={`${level === 'muted' ? 'Muted' : 'Mentions only'} ${until ? untilLabel(until) : ''}`}
              trailing={
                <Button
                  size="sm"
                  aria-label={`Reset ${titleOf(conversation)}`}
                  onPress={() => setLevel(groupId, 'all')}
                >
                  Reset
                </Button>
              }
            />
          );
        })}
      </List>
    </Section>
  );
}

export function NotificationsPage(): ReactNode {
  return (
    <Page title="Notifications" back={{ to: '/settings', phoneOnly: true }}>
      <ThisDevice />
      <Loaded query={useQuery(settingsQuery)}>
        {(settings) => (
          <>
            <QuietHoursCard {...settings} />
            {settings.byMail !== null && (
              <Card>
                <Switch
                  description="Reminders, and mentions and direct messages that you missed, while none of your devices has notifications on."
                  isSelected={settings.byMail}
                  onChange={(byMail) => save({ byMail })}
                >
                  Email me instead
                </Switch>
              </Card>
            )}
            <QuieterConversations {...settings} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
