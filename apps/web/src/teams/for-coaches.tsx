import { Outlet } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { Loaded, NotFound, useMe } from '../platform/index.ts';
import { useTeams } from './queries.ts';

/** Closes the screens beneath it as soon as the viewer neither manages nor coaches. */
export function ForCoaches(): ReactNode {
  const { id, manages } = useMe();
  const query = useTeams();
  if (manages) return <Outlet />;
  return (
    <Loaded query={query}>
      {({ userGroups }) =>
        userGroups.some(({ coachIds }) => coachIds.includes(id)) ? <Outlet /> : <NotFound />
      }
    </Loaded>
  );
}
