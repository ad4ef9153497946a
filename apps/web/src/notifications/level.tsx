import type { MyConversation, NotificationLevel } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, Segmented, Select, Stack, toastError } from '../platform/index.ts';
import { keepSettings, settingsQuery } from './queries.ts';

const levels = [
  { value: 'all', label: 'All' },
  { value: 'mentions', label: 'Mentions' },
  { value: 'muted', label: 'Muted' },
] as const;

const CHOSEN = -1;
const hours = [
  { value: 0, label: 'Until I change it' },
  { value: 1, label: 'For an hour' },
  { value: 8, label: 'For 8 hours' },
  { value: 24, label: 'For a day' },
  { value: 168, label: 'For a week' },
];

const end = new Intl.DateTimeFormat(undefined, {
  day: 'numeric',
  month: 'short',
  hour: 'numeric',
  minute: '2-digit',
});

export function untilLabel(until: string): string {
  return `until ${end.format(new Date(until))}`;
}

export function setLevel(id: number, level: NotificationLevel, until?: string | null): void {
  api('PUT /api/groups/:id/notifications', { params: { id }, body: { level, until } }).then(
    keepSettings,
    toastError,
  );
}

export function Level({ conversation }: { conversation: MyConversation }): ReactNode {
  const { data } = useQuery(settingsQuery);
  const own = data?.levels.find(({ groupId }) => groupId === conversation.id);
  const chosenEnd = own?.until
    ? [{ value: CHOSEN, label: untilLabel(own.until).replace('u', 'U') }]
    : [];

  return (
    <Stack gap={2}>
      <Segmented
        label="Notifications"
        options={levels}
        value={data ? (own?.level ?? 'all') : null}
        onChange={(level) => setLevel(conversation.id, level)}
      />
      {own && (
        <Select
          label="For how long"
          hideLabel
          options={[...chosenEnd, ...hours]}
          value={own.until ? CHOSEN : 0}
          onChange={(count) =>
            setLevel(
              conversation.id,
              own.level,
              count > 0 ? new Date(Date.now() + count * 3_600_000).toISOString() : null,
            )
          }
        />
      )}
    </Stack>
  );
}
