import { type DOMAttributes, type PointerEvent, useRef } from 'react';

const HOLD_MS = 420;
const STILL_PX = 8;
const SWIPE_PX = 56;

interface Gestures {
  onHold: ((element: HTMLElement) => void) | undefined;
  onSwipe: (() => void) | undefined;
}

/** What fingers do to a message: hold it, or pull it to the right. A mouse is left alone. */
export function useGestures({ onHold, onSwipe }: Gestures): DOMAttributes<HTMLElement> {
  const touch = useRef<{ x: number; y: number; timer: number }>(undefined);
  const wasHeld = useRef(false);

  function release({ currentTarget }: PointerEvent<HTMLElement>): void {
    clearTimeout(touch.current?.timer);
    touch.current = undefined;
    currentTarget.style.translate = '';
  }

  return {
    onPointerDown({ pointerType, clientX, clientY, currentTarget }) {
      wasHeld.current = false;
      if (pointerType === 'mouse' || !onHold) return;
      clearTimeout(touch.current?.timer);
      const timer = window.setTimeout(() => {
        wasHeld.current = true;
        onHold(currentTarget);
      }, HOLD_MS);
      touch.current = { x: clientX, y: clientY, timer };
    },
    onPointerMove({ clientX, clientY, currentTarget }) {
      if (!touch.current || wasHeld.current) return;
      const pulled = clientX - touch.current.x;
      if (Math.hypot(pulled, clientY - touch.current.y) < STILL_PX) return;
      clearTimeout(touch.current.timer);
      if (onSwipe) currentTarget.style.translate = `${Math.max(0, Math.min(pulled, SWIPE_PX))}px`;
    },
    onPointerUp(event) {
      if (touch.current && !wasHeld.current && event.clientX - touch.current.x >= SWIPE_PX)
        onSwipe?.();
      release(event);
    },
    onPointerCancel: release,
    // Lifting the finger after a hold must not also tap whatever has opened beneath it.
    onTouchEnd(event) {
      if (wasHeld.current && event.cancelable) event.preventDefault();
    },
    onContextMenu(event) {
      if (touch.current) event.preventDefault();
    },
  };
}
