import type { Wording } from '../phrases.ts';

export const notificationsWording = {
  errors: {},
  audit: {},
  phrases: {},
} as const satisfies Wording;
