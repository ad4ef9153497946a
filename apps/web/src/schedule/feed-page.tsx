import { useQuery } from '@tanstack/react-query';
import { CalendarPlus, CalendarSync } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  api,
  Button,
  ButtonAnchor,
  Confirm,
  EmptyState,
  HandOver,
  Hint,
  Inline,
  Loaded,
  Page,
  Section,
  Stack,
  Switch,
  toastError,
} from '../platform/index.ts';
import { refetchSchedule } from './live.tsx';

const renew = (): Promise<void> => api('POST /api/schedule/feed').then(refetchSchedule);
const revoke = (): Promise<void> => api('DELETE /api/schedule/feed').then(refetchSchedule);

const endings = {
  renew: { title: 'Replace the link?', confirmLabel: 'Replace', onConfirm: renew },
  revoke: { title: 'Turn the feed off?', confirmLabel: 'Turn off', onConfirm: revoke },
};

function Feed({ path }: { path: string }): ReactNode {
  const [onlyInvited, setOnlyInvited] = useState(true);
  const [ending, setEnding] = useState<keyof typeof endings>();
  const url = `${location.origin}${path}${onlyInvited ? '&invited=true' : ''}`;
  return (
    <>
      <Stack>
        <Switch isSelected={onlyInvited} onChange={setOnlyInvited}>
          Only events that I am invited to
        </Switch>
        <HandOver label="Your private link" text={url}>
          <ButtonAnchor icon={CalendarPlus} href={url.replace(/^https?/, 'webcal')}>
            Subscribe
          </ButtonAnchor>
        </HandOver>
        <Hint>
          In Google Calendar or Outlook, add a calendar from this URL. They can take hours to show a
          change.
        </Hint>
      </Stack>
      <Section
        title="Keep it to yourself"
        description="Anyone with the link can read your schedule, private events included."
      >
        <Inline>
          <Button onPress={() => setEnding('renew')}>Replace link</Button>
          <Button onPress={() => setEnding('revoke')}>Turn off</Button>
        </Inline>
      </Section>
      {ending && (
        <Confirm {...endings[ending]} onClose={() => setEnding(undefined)}>
          Calendars that use this link get no more updates.
        </Confirm>
      )}
    </>
  );
}

export function FeedPage(): ReactNode {
  const query = useQuery({
    queryKey: ['schedule', 'feed'],
    queryFn: () => api('GET /api/schedule/feed'),
  });
  return (
    <Page title="Calendar feed" back={{ to: '/settings', phoneOnly: true }}>
      <Loaded query={query}>
        {({ path }) =>
          path ? (
            <Feed path={path} />
          ) : (
            <EmptyState
              icon={CalendarSync}
              title="Your schedule, in your calendar app"
              action={
                <Button variant="primary" onPress={() => renew().catch(toastError)}>
                  Make my link
                </Button>
              }
            >
              A private link keeps Apple Calendar, Google Calendar or Outlook up to date.
            </EmptyState>
          )
        }
      </Loaded>
    </Page>
  );
}
