import type { Wording } from '../phrases.ts';

export const reportsWording = {
  errors: {
    'officer.notEligible': [
      'INVALID_INPUT',
      'A welfare officer must be an adult whose account is active.',
    ],
    'officer.required': ['FORBIDDEN', 'Only the welfare officers can do this.'],
    'report.aboutBot': [
      'INVALID_INPUT',
      'A bot cannot be suspended here. Remove its message, and ask an admin to remove the bot.',
    ],
    'report.aboutYourself': ['INVALID_INPUT', 'You cannot report yourself.'],
    'report.alreadyClosed': ['CONFLICT', 'This report has already been dealt with.'],
    'report.hasNoMessage': ['INVALID_INPUT', 'This report is about a person, not a message.'],
    'report.notFound': ['NOT_FOUND', 'That report does not exist, or you cannot see it.'],
    'report.tooManyOpen': [
      'CONFLICT',
      'You have {max} reports that are still open. Speak to a welfare officer.',
    ],
    'signIn.suspendedForReason': [
      'ACCOUNT_SUSPENDED',
      'A welfare officer has suspended this account. The reason: {reason}',
    ],
  },
  audit: {
    'officer.named': ['officer.named', 'named {person} as a welfare officer'],
    'officer.relieved': ['officer.relieved', 'ended the role of {person} as a welfare officer'],
    'original.fileRead': [
      'originals.read',
      'opened a file of an edited or deleted message of {author}',
    ],
    'original.read': ['originals.read', 'read edited or deleted messages of {authors}'],
    'report.messageRemoved': ['message.deleted', 'removed a reported message of {author}'],
  },
  phrases: {
    'report.authorBody': 'The reason: {explanation}',
    'report.authorTitle':
      '{outcome, select, removed {A welfare officer removed one of your messages} other {A welfare officer suspended your account}}',
    'report.decidedBody':
      '{outcome, select, removed {The message was removed.} suspended {The person was suspended.} other {A welfare officer looked into it, and took no action.}}',
    'report.decidedTitle': 'Your report has been dealt with',
    'report.newBody': 'Open the reports to read it.',
    'report.newTitle': 'There is a new report',
  },
} as const satisfies Wording;
