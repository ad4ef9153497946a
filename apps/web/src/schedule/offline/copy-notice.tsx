import { limits } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { Hint, useStore } from '../../platform/index.ts';
import { isCopyShown } from './copy.ts';

export function useIsCopyShown(): boolean {
  return useStore(isCopyShown, (value) => value);
}

export function CopyNotice(): ReactNode {
  return (
    useIsCopyShown() && <Hint>From this device’s copy of the next {limits.pendingDays} days.</Hint>
  );
}
