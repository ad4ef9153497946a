import type { Wording } from '../phrases.ts';

export const scheduleWording = {
  errors: {},
  audit: {},
  phrases: {},
} as const satisfies Wording;
