import type { Wording } from '../phrases.ts';

export const peopleWording = {
  errors: {
    'family.guardianIsMinor': ['INVALID_INPUT', '{name} is a minor, and so cannot be a guardian.'],
    'family.guardianWouldBeMinor': [
      'INVALID_INPUT',
      'That birth date would make a guardian a minor.',
    ],
    'family.notAMinor': [
      'INVALID_INPUT',
      'Only someone under 18 has guardians. Check the birth date of {name}.',
    ],
    'family.tooManyChildren': ['INVALID_INPUT', 'A guardian can have at most {max} children here.'],
    'family.tooManyGuardians': ['INVALID_INPUT', 'A child can have at most {max} guardians.'],
    'person.displayNameTaken': ['CONFLICT', 'Someone here already has that display name.'],
    'person.emailTaken': ['CONFLICT', 'Someone here already has that email address.'],
    'person.notFound': ['NOT_FOUND', 'That person does not exist, or you cannot see it.'],
  },
  audit: {
    'family.linked': ['guardian.linked', 'made {guardians} guardian of {child}'],
    'family.unlinked': ['guardian.unlinked', 'removed {guardians} as guardian of {child}'],
  },
  phrases: {},
} as const satisfies Wording;
