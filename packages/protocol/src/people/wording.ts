import type { Wording } from '../phrases.ts';

export const peopleWording = {
  errors: {},
  audit: {},
  phrases: {},
} as const satisfies Wording;
