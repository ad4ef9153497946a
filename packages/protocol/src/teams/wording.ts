import type { Wording } from '../phrases.ts';

export const teamsWording = {
  errors: {},
  audit: {},
  phrases: {},
} as const satisfies Wording;
