import type { Wording } from '../phrases.ts';

export const workspaceWording = {
  errors: {},
  audit: {},
  phrases: {},
} as const satisfies Wording;
