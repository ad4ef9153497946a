import { useWorkspace } from '../../platform/index.ts';
import { viewerZone } from '../dates.ts';

/** The zone of new events: the workspace's, once an admin has chosen one. */
export function useUsualZone(): string {
  const { timeZone } = useWorkspace();
  return timeZone === 'UTC' ? viewerZone : timeZone;
}
