import { Outlet, useLocation, useNavigate } from '@tanstack/react-router';
import { LogOut, Settings } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useClient, useStore } from '../session/hooks.ts';
import { signOut } from '../session/session.ts';
import { Slot, useContributions } from '../shell/slots.tsx';
import { useViewer } from '../shell/viewer.ts';
import { Avatar, IconTile, nameOf } from '../ui/avatar.tsx';
import { Confirm } from '../ui/confirm.tsx';
import { Section, Stack } from '../ui/layout.tsx';
import { List, Row, RowLink } from '../ui/list.tsx';
import { SplitView } from '../ui/page.tsx';
import { EmptyState } from '../ui/states.tsx';
import { usePageTitle } from '../ui/title.ts';

const sections = ['You', 'Manage', 'Workspace', 'Support'] as const;

export function SettingsLayout(): ReactNode {
  const showsDetail = useLocation({ select: ({ pathname }) => /^\/settings\/./.test(pathname) });
  return (
    <SplitView title="Settings" showsDetail={showsDetail} list={<SettingsIndex />}>
      <Outlet />
    </SplitView>
  );
}

export function NoSettingChosen(): ReactNode {
  usePageTitle('Settings');
  return (
    <EmptyState icon={Settings} title="Make it yours">
      Choose a setting from the list.
    </EmptyState>
  );
}

function SettingsIndex(): ReactNode {
  const viewer = useViewer();
  const entries = useContributions()
    .flatMap((contribution) => contribution.settings ?? [])
    .filter((entry) => entry.isVisible?.(viewer) ?? true)
    .sort((a, b) => a.order - b.order);

  return (
    <Stack>
      <List>
        <Row
          leading={<Avatar user={viewer.me} size="lg" />}
          title={nameOf(viewer.me)}
          description={viewer.me.email}
        />
      </List>
      {sections
        .filter((section) => entries.some((entry) => entry.section === section))
        .map((section) => (
          <Section key={section} title={section}>
            <List>
              {entries
                .filter((entry) => entry.section === section)
                .map(({ to, label, description, icon }) => (
                  <RowLink
                    key={to}
                    to={to}
                    title={label}
                    description={description}
                    leading={<IconTile icon={icon} size="sm" />}
                  />
                ))}
            </List>
          </Section>
        ))}
      <Slot name="belowSettings" props={{}} />
      <SignOut />
    </Stack>
  );
}

function SignOut(): ReactNode {
  const navigate = useNavigate();
  const [isAsking, setAsking] = useState(false);
  const hasUnsent = useStore(useClient().outbox, (entries) => entries.length > 0);

  return (
    <>
      <List>
        <Row
          isDanger
          title="Sign out"
          leading={<IconTile icon={LogOut} size="sm" colour="var(--danger)" />}
          onPress={() => setAsking(true)}
        />
      </List>
      {isAsking && (
        <Confirm
          title="Sign out?"
          confirmLabel="Sign out"
          onConfirm={() => signOut().then(() => navigate({ to: '/' }))}
          onClose={() => setAsking(false)}
        >
          Your conversations and drafts will be removed from this device.
          {hasUnsent && <strong> Messages that have not been sent yet will be lost.</strong>}
        </Confirm>
      )}
    </>
  );
}
