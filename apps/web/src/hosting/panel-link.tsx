import { useQuery } from '@tanstack/react-query';
import { Server } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconTile, List, RowLink, Section, useMe } from '../platform/index.ts';
import { settingsQuery } from '../workspace/index.ts';

/** Only the admins of the operator's own workspace see it. */
export function PanelLink(): ReactNode {
  const isAdmin = useMe().role === 'admin';
  const { data } = useQuery({ ...settingsQuery, enabled: isAdmin });
  if (!isAdmin || !data?.hasHostPanel) return null;
  return (
    <Section title="Hosting">
      <List>
        <RowLink
          to="/host"
          title="Host panel"
          description="Tenants, plans and domains"
          leading={<IconTile icon={Server} size="sm" />}
        />
      </List>
    </Section>
  );
}
