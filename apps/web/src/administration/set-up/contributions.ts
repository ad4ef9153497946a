import { useQuery } from '@tanstack/react-query';
import { useRouter } from '@tanstack/react-router';
import { useEffect } from 'react';
import { type Contribution, useMe } from '../../platform/index.ts';
import { settingsQuery } from '../../workspace/index.ts';

/** Leads the admin of a new workspace to its set-up, unless they came by a link to another screen. */
function LeadToSetUp(): null {
  const router = useRouter();
  const isAdmin = useMe().role === 'admin';
  const { data } = useQuery({ ...settingsQuery, enabled: isAdmin });
  const isDue = isAdmin && data?.needsSetUp;
  useEffect(() => {
    if (isDue && router.history.location.pathname === '/') {
      void router.navigate({ to: '/set-up', replace: true });
    }
  }, [isDue, router]);
  return null;
}

export const contribution: Contribution = { slots: { signedIn: LeadToSetUp } };
