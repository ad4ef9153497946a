import type { Wording } from '../phrases.ts';

export const signInWording = {
  errors: {
    'bot.notFound': ['NOT_FOUND', 'That bot does not exist, or you cannot see it.'],
    'bot.tooManyTokens': [
      'CONFLICT',
      'A bot can have at most {limit, plural, one {# token} other {# tokens}}.',
    ],
    'password.currentWrong': ['INVALID_INPUT', 'The current password is wrong.'],
    'password.temporaryEnded': [
      'FORBIDDEN',
      'This temporary password no longer opens this account. Ask an admin for a new one.',
    ],
    'password.unchanged': ['INVALID_INPUT', 'The new password must differ from the current one.'],
    'signIn.accountSuspended': ['ACCOUNT_SUSPENDED', 'This account is suspended. Ask an admin.'],
    'signIn.awaitingApproval': [
      'FORBIDDEN',
      'Your request to join is waiting for approval. You can sign in once a coach has let you in.',
    ],
    'signIn.wrongCredentials': ['WRONG_CREDENTIALS', 'The email address or the password is wrong.'],
    'token.notFound': ['NOT_FOUND', 'That token does not exist, or you cannot see it.'],
  },
  audit: {
    'bot.created': ['bot.created', 'made the bot {bot}'],
    'bot.deleted': ['bot.deleted', 'deleted the bot with the id {id}'],
    'token.ended': ['token.ended', 'lost their rights, which ended an API token of {bot}'],
    'token.issued': ['token.issued', 'made an API token for {bot}'],
    'token.revoked': ['token.revoked', 'revoked an API token of {bot}'],
  },
  phrases: {},
} as const satisfies Wording;
