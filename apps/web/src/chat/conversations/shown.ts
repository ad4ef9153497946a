import { createStore } from '@rookery/client';

/** The conversation whose history is on screen, with nothing over it. */
export const shownId = createStore<number | undefined>(undefined);
