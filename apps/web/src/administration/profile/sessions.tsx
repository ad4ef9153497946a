import { useQuery } from '@tanstack/react-query';
import { Monitor, Smartphone, Terminal } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  api,
  Badge,
  Button,
  briefTime,
  IconTile,
  List,
  Loaded,
  Row,
  Section,
  toastError,
} from '../../platform/index.ts';

export const sessionsKey = ['sessions'];

const icons = { mobile: Smartphone, desktop: Monitor, program: Terminal };
// Each user agent also names those further down its list.
const browsers = {
  Edge: /Edg/,
  Opera: /OPR/,
  'Samsung Internet': /Samsung/,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrome|CriOS/,
  Safari: /Safari/,
};
const systems = {
  iPhone: /iPhone/,
  iPad: /iPad/,
  Android: /Android/,
  Chromebook: /CrOS/,
  Mac: /Mac/,
  Windows: /Windows/,
  Linux: /Linux/,
};

function deviceName(userAgent: string): string {
  const names = [browsers, systems].flatMap(
    (known) => Object.entries(known).find(([, sign]) => sign.test(userAgent))?.[0] ?? [],
  );
  return names.join(' on ') || userAgent || 'Unknown device';
}

export function Sessions(): ReactNode {
  const query = useQuery({ queryKey: sessionsKey, queryFn: () => api('GET /api/sessions') });
  const after = (ending: Promise<unknown>): Promise<unknown> =>
    ending.then(() => query.refetch(), toastError);
  const hasSeveralOthers = (query.data?.sessions.length ?? 0) > 2;

  return (
    <Section
      title="Devices"
      description="Where you are signed in."
      action={
        hasSeveralOthers && (
          <Button size="sm" onPress={() => after(api('DELETE /api/sessions'))}>
            Sign out all others
          </Button>
        )
      }
    >
      <Loaded query={query}>
        {({ sessions }) => (
          <List label="Devices">
            {sessions.map(({ id, device, userAgent, lastSeenAt, isCurrent }) => (
              <Row
                key={id}
                leading={<IconTile icon={icons[device]} />}
                title={deviceName(userAgent)}
                description={isCurrent ? 'Active now' : `Last active: ${briefTime(lastSeenAt)}`}
                trailing={isCurrent && <Badge tone="success">This device</Badge>}
                actions={
                  !isCurrent && (
                    <Button
                      size="sm"
                      variant="ghost"
                      onPress={() => after(api('DELETE /api/sessions/:id', { params: { id } }))}
                    >
                      Sign out
                    </Button>
                  )
                }
              />
            ))}
          </List>
        )}
      </Loaded>
    </Section>
  );
}
