import type { Wording } from '../phrases.ts';

export const administrationWording = {
  errors: {},
  audit: {},
  phrases: {},
} as const satisfies Wording;
