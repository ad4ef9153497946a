import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { shellStyles, useMe } from '../platform/index.ts';
import { settingsQuery } from './queries.ts';

export function ResetWarning(): ReactNode {
  const isAdmin = useMe().role === 'admin';
  const { data } = useQuery({ ...settingsQuery, enabled: isAdmin });
  if (!isAdmin || !data?.resetsAdminPassword) return null;
  return (
    <p role="status" className={shellStyles.banner}>
      ADMPW_RESET is set, so every start resets the first admin's password. Remove it from the
      server's settings and restart.
    </p>
  );
}
