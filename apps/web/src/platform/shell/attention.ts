import { createStore, type Readable } from '@rookery/client';

const IDLE_MS = 60_000;
const SIGNS_OF_LIFE = ['pointermove', 'pointerdown', 'wheel', 'keydown', 'input', 'focus'];

const store = createStore(false);

/** Whether someone is looking: the page is visible, and was shown or used in the last minute. */
export const attention: Readable<boolean> = store;

export function followAttention(): void {
  let idle: ReturnType<typeof setTimeout> | undefined;
  function renew(): void {
    clearTimeout(idle);
    idle = setTimeout(store.set, IDLE_MS, false);
    store.set(!document.hidden);
  }
  for (const type of SIGNS_OF_LIFE) {
    window.addEventListener(type, renew, { capture: true, passive: true });
  }
  document.addEventListener('visibilitychange', renew);
  renew();
}
