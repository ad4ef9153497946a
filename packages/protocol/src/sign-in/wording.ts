import type { Wording } from '../phrases.ts';

export const signInWording = {
  errors: {},
  audit: {},
  phrases: {},
} as const satisfies Wording;
