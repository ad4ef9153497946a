import type { Wording } from '../phrases.ts';

export const safeguardingWording = {
  errors: {
    'block.guardian': ['FORBIDDEN', 'You cannot block your guardian. You can report them.'],
    'block.yourself': ['INVALID_INPUT', 'You cannot block yourself.'],
    'conversation.cannotAdd': ['FORBIDDEN', 'You cannot add {name} to a conversation.'],
    'safeguarding.needsAdults': [
      'SAFEGUARDING',
      'Someone here is under 18, so this conversation needs two adults who can sign in. Ask a manager to add another adult.',
    ],
    'safeguarding.needsGuardian': [
      'SAFEGUARDING',
      '{name} is under 18, so one of their guardians must be in the conversation. Add {guardian}.',
    ],
    'safeguarding.needsGuardianInNew': [
      'SAFEGUARDING',
      '{name} is under 18, so one of their guardians must be in the conversation. Start a private one that includes {guardian}.',
    ],
    'safeguarding.noGuardian': [
      'SAFEGUARDING',
      '{name} is under 18, and has no guardian here who can sign in. Ask a manager to link one, then add them to the conversation.',
    ],
  },
  audit: {
    'safeguarding.switchedOff': ['settings.changed', 'switched safeguarding off'],
    'safeguarding.switchedOn': ['settings.changed', 'switched safeguarding on'],
  },
  phrases: {
    'safeguarding.guardiansAdded':
      '{actor} added {people}, because someone under 18 needs a guardian here',
    'safeguarding.originalsKept':
      'Someone here is under 18. If a message is edited or deleted, the welfare officers can read the original for {days} days',
  },
} as const satisfies Wording;
