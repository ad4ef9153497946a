import type { Wording } from '../phrases.ts';

export const operationsWording = {
  errors: {},
  audit: {},
  phrases: {},
} as const satisfies Wording;
