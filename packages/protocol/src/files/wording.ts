import type { Wording } from '../phrases.ts';

export const filesWording = {
  errors: {},
  audit: {},
  phrases: {},
} as const satisfies Wording;
