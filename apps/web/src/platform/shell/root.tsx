import { Outlet } from '@tanstack/react-router';
import { Compass } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { usePublicWorkspace } from '../session/public-workspace.ts';
import { ButtonLink } from '../ui/button.tsx';
import { EmptyState, ErrorState } from '../ui/states.tsx';
import { setTitle } from '../ui/title.ts';
import { Toasts } from '../ui/toast.tsx';
import { Slot } from './slots.tsx';

export function Root(): ReactNode {
  const workspace = usePublicWorkspace()?.name;
  useEffect(() => {
    if (workspace) setTitle({ workspace });
  }, [workspace]);

  return (
    <>
      <Outlet />
      <Slot name="root" props={{}} />
      <Toasts />
    </>
  );
}

export function NotFound(): ReactNode {
  return (
    <EmptyState
      icon={Compass}
      title="There is nothing here"
      action={<ButtonLink to="/">Go to your messages</ButtonLink>}
    >
      The link may be old, or meant for someone else.
    </EmptyState>
  );
}

export function Crashed({ error }: { error: unknown }): ReactNode {
  return <ErrorState error={error} onRetry={() => location.reload()} />;
}
