import type { Wording } from '../phrases.ts';

export const platformWording = {
  errors: {
    'route.notFound': ['NOT_FOUND', 'That route does not exist, or you cannot see it.'],
    'input.invalid': ['INVALID_INPUT', '{faults}'],
  },
  audit: {},
  phrases: {},
} as const satisfies Wording;
