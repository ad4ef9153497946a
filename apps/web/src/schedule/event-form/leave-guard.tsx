import { useBlocker } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { Confirm } from '../../platform/index.ts';

/** Asks before changes are left behind. After saving, navigate with `ignoreBlocker`. */
export function LeaveGuard(): ReactNode {
  const { proceed, reset } = useBlocker({ shouldBlockFn: () => true, withResolver: true });
  if (!proceed) return null;
  return (
    <Confirm title="Leave without saving?" confirmLabel="Leave" onConfirm={proceed} onClose={reset}>
      What you have entered here will be lost.
    </Confirm>
  );
}
