import type { Workspace } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { useSyncExternalStore } from 'react';
import { api } from './api.ts';
import { useStore } from './hooks.ts';
import { session } from './session.ts';

const never = (): (() => void) => () => undefined;

/** The workspace for screens that also show while signed out. It is live once signed in. */
export function usePublicWorkspace(): Workspace | undefined {
  const current = useStore(session, (state) => state);
  const snapshot = current.status === 'signed-in' ? current.client.snapshot : undefined;
  const live = useSyncExternalStore(snapshot?.subscribe ?? never, () => snapshot?.get().workspace);
  const { data } = useQuery({
    queryKey: ['workspace'],
    queryFn: () => api('GET /api/workspace'),
    enabled: current.status === 'signed-out',
  });
  return live ?? data?.workspace;
}
