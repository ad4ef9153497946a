import type { Wording } from '../phrases.ts';

export const platformWording = {
  errors: {},
  audit: {},
  phrases: {},
} as const satisfies Wording;
