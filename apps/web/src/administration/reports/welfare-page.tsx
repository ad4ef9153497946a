import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { officersQuery } from '../../chat/index.ts';
import { Page, Segmented, useMe } from '../../platform/index.ts';
import { Officers } from './officers.tsx';
import { Originals } from './originals.tsx';
import { Reports } from './reports.tsx';

const views = [
  { value: 'open', label: 'Open' },
  { value: 'closed', label: 'Closed' },
  { value: 'originals', label: 'Originals' },
] as const;

export function WelfarePage(): ReactNode {
  const me = useMe();
  const [view, setView] = useState<(typeof views)[number]['value']>('open');
  const officerIds = useQuery(officersQuery).data?.userIds ?? [];
  const isOfficer = officerIds.length === 0 || officerIds.includes(me.id);

  return (
    <Page title="Welfare" back={{ to: '/settings', phoneOnly: true }}>
      <Segmented label="Show" hideLabel options={views} value={view} onChange={setView} />
      {view === 'originals' ? <Originals /> : <Reports state={view} isOfficer={isOfficer} />}
      {me.role === 'admin' && <Officers officerIds={officerIds} />}
    </Page>
  );
}
