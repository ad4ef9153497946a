import { type DOMAttributes, useRef } from 'react';
import { useMedia } from '../platform/index.ts';

const SWIPE_PIXELS = 60;

export function useIsPhone(): boolean {
  return useMedia('(width < 760px)');
}

/** A swipe to the left is a step on. One that is mostly upright is a scroll. */
export function useSwipe(onStep: (step: 1 | -1) => void): DOMAttributes<HTMLElement> {
  const start = useRef<{ clientX: number; clientY: number }>(undefined);
  return {
    onTouchStart({ touches }) {
      start.current = touches.length === 1 ? touches[0] : undefined;
    },
    onTouchEnd({ changedTouches }) {
      const [from, to] = [start.current, changedTouches[0]];
      if (!from || !to) return;
      const across = to.clientX - from.clientX;
      const isSwipe =
        Math.abs(across) > Math.max(SWIPE_PIXELS, 2 * Math.abs(to.clientY - from.clientY));
      if (isSwipe) onStep(across < 0 ? 1 : -1);
    },
  };
}
