import { useNavigate, useSearch } from '@tanstack/react-router';
import { Bell } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconLink, Page, Segmented } from '../platform/index.ts';
import { useUnread } from './badges.tsx';
import { Mentions } from './mentions.tsx';
import { Notices } from './notices.tsx';
import { Threads } from './threads.tsx';

const lists = { mentions: <Mentions />, threads: <Threads />, reminders: <Notices /> };

function counted(label: string, count: number): string {
  return count > 0 ? `${label} (${count})` : label;
}

export function InboxPage(): ReactNode {
  const navigate = useNavigate();
  const { mentions, threads, notices } = useUnread();
  const [whereNewsIs] = useState<keyof typeof lists>(() => {
    if (notices > 0) return 'reminders';
    return threads > 0 && mentions === 0 ? 'threads' : 'mentions';
  });
  const { view = whereNewsIs } = useSearch({ from: '/_app/inbox' });

  return (
    <Page
      title="Inbox"
      actions={<IconLink to="/settings/notifications" icon={Bell} label="Notification settings" />}
    >
      <Segmented
        label="Show"
        hideLabel
        options={[
          { value: 'mentions', label: counted('Mentions', mentions) },
          { value: 'threads', label: counted('Threads', threads) },
          { value: 'reminders', label: counted('Reminders', notices) },
        ]}
        value={view}
        onChange={(chosen) => navigate({ to: '/inbox', search: { view: chosen }, replace: true })}
      />
      {lists[view]}
    </Page>
  );
}
