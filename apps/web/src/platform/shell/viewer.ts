import { useMe, useSnapshot, useWorkspace } from '../session/hooks.ts';
import type { Viewer } from './contribution.ts';

/** What decides which tabs and settings someone is shown. */
export function useViewer(): Viewer {
  const isCoach = useSnapshot(({ me, groups }) =>
    groups.some(({ coachIds }) => coachIds?.includes(me.id)),
  );
  return { me: useMe(), workspace: useWorkspace(), isCoach };
}
