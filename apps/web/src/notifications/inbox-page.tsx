import { useNavigate, useSearch } from '@tanstack/react-router';
import { Bell } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconLink, Page, Segmented } from '../platform/index.ts';
import { useUnread } from './badges.tsx';
import { Mentions } from './mentions.tsx';
import { Notices } from './notices.tsx';

function counted(label: string, count: number): string {
  return count > 0 ? `${label} (${count})` : label;
}

export function InboxPage(): ReactNode {
  const navigate = useNavigate();
  const { mentions, notices } = useUnread();
  const [whereNewsIs] = useState<'mentions' | 'reminders'>(notices > 0 ? 'reminders' : 'mentions');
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
          { value: 'reminders', label: counted('Reminders', notices) },
        ]}
        value={view}
        onChange={(chosen) => navigate({ to: '/inbox', search: { view: chosen }, replace: true })}
      />
      {view === 'mentions' ? <Mentions /> : <Notices />}
    </Page>
  );
}
