import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useMe } from '../session/hooks.ts';
import { Notice } from '../ui/notice.tsx';
import { settingsQuery } from './queries.ts';

export function ResetWarning(): ReactNode {
  const isAdmin = useMe().role === 'admin';
  const { data } = useQuery({ ...settingsQuery, enabled: isAdmin });
  if (!isAdmin || !data?.resetsAdminPassword) return null;
  return (
    <Notice tone="warning">
      <code>ADMPW_RESET</code> is set, so every start resets the first admin's password. Remove it
      from the server's settings and restart.
    </Notice>
  );
}
