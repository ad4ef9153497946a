import type { Wording } from '../phrases.ts';

export const peopleWording = {
  errors: {
    'person.displayNameTaken': ['CONFLICT', 'Someone here already has that display name.'],
    'person.emailTaken': ['CONFLICT', 'Someone here already has that email address.'],
    'person.notFound': ['NOT_FOUND', 'That person does not exist, or you cannot see it.'],
  },
  audit: {},
  phrases: {},
} as const satisfies Wording;
