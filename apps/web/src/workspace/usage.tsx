import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, Card, Section, useRefetchOn } from '../platform/index.ts';
import { QuotaMeters } from './quota-meters.tsx';

const queryKey = ['usage'];

/** A workspace without any limit has no need of this, and does not see it. */
export function Usage(): ReactNode {
  const { data } = useQuery({ queryKey, queryFn: () => api('GET /api/usage') });
  useRefetchOn(['workspace:updated'], queryKey);
  if (!data || Object.values(data.quotas).every((limit) => limit === null)) return null;
  return (
    <Section
      title="Usage"
      description="At a limit nothing more can be added, and nothing is removed. Mail is counted from midnight UTC. Your operator can raise the limits."
    >
      <Card>
        <QuotaMeters {...data} />
      </Card>
    </Section>
  );
}
