import type { Wording } from '../phrases.ts';

export const hostingWording = {
  errors: {},
  audit: {},
  phrases: {},
} as const satisfies Wording;
