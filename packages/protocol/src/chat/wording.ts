import type { Wording } from '../phrases.ts';

export const chatWording = {
  errors: {},
  audit: {},
  phrases: {},
} as const satisfies Wording;
