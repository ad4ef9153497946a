import type { Wording } from '../phrases.ts';

export const peopleWording = {
  errors: {
    'family.addingForbidden': [
      'FORBIDDEN',
      "Only managers and a team's coaches add children. A parent uses the team's join link.",
    ],
    'family.birthDateFixed': [
      'FORBIDDEN',
      'Only a manager can change the birth date of a minor who signs in.',
    ],
    'family.childNotFound': ['NOT_FOUND', 'That child does not exist, or you cannot see it.'],
    'family.coachLinksSelf': [
      'FORBIDDEN',
      'A manager or a guardian has to approve you as a guardian.',
    ],
    'family.guardiansOnly': ['FORBIDDEN', 'Only a guardian of {name} can do this.'],
    'family.hasSignIn': ['CONFLICT', '{name} has a sign-in already.'],
    'family.lastGuardian': ['CONFLICT', '{name} would have no guardian. Add another one first.'],
    'family.linkingForbidden': [
      'FORBIDDEN',
      "Only a manager, the team's coach or a guardian chooses someone's guardians.",
    ],
    'family.needsAddress': ['CONFLICT', '{name} has no email address yet.'],
    'family.needsConsent': [
      'FORBIDDEN',
      '{name} gets a sign-in only from a guardian, on their Family screen.',
    ],
    'family.removingForbidden': ['FORBIDDEN', 'Only a manager can remove another guardian.'],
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
    'family.childAdded': ['child.added', 'added the child {child}'],
    'family.consentGiven': ['child.consent', 'consented to a sign-in for {child}'],
    'family.erasureAsked': ['child.erasureAsked', 'asked for the data of {child} to be erased'],
    'family.erasureWithdrawn': [
      'child.erasureWithdrawn',
      'no longer asks for the data of {child} to be erased',
    ],
    'family.exported': ['child.exported', 'exported the data of {child}'],
    'family.linked': ['guardian.linked', 'made {guardians} guardian of {child}'],
    'family.unlinked': ['guardian.unlinked', 'removed {guardians} as guardian of {child}'],
  },
  phrases: {
    'family.adultBody': 'Guardians no longer see their teams or answer for them.',
    'family.adultTitle': '{child} is an adult now',
    'family.adultSoonBody':
      'From that day, guardians no longer see their teams or answer for them.',
    'family.adultSoonNoSignInBody':
      'From that day, guardians no longer see their teams or answer for them. Give them a sign-in before then.',
    'family.adultSoonTitle': '{child} turns 18 on {day}',
    'family.changedByBody': 'Changed by {actor}.',
    'family.erasureBody': 'Delete them under People, or talk to the family.',
    'family.erasureTitle': '{guardian} asks for the data of {child} to be erased',
    'family.linkedTitle': '{guardian} is now a guardian of {child}',
    'family.unlinkedTitle': '{guardian} is no longer a guardian of {child}',
  },
} as const satisfies Wording;
