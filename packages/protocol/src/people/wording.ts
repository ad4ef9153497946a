import type { Wording } from '../phrases.ts';

export const peopleWording = {
  errors: {
    'person.notFound': ['NOT_FOUND', 'That person does not exist, or you cannot see it.'],
  },
  audit: {},
  phrases: {},
} as const satisfies Wording;
