import type { Rate } from './limits.ts';

export const peopleLimits = {
  userGroups: 500,
  joinLinksPerUserGroup: 20,
  joinRequests: 1_000,
  contactMessages: 500,
  contactCharacters: 2_000,
  aboutMeCharacters: 500,
  phoneCharacters: 40,
  avatarPixels: 512,
  peoplePage: 200,
  invitationHours: 14 * 24,
  resetHours: 2,
  joinLinkDays: 365,
} as const;

export const peopleRates = {
  linkUsesPerAddress: {
    points: 1_000,
    seconds: 300,
    counts: 'uses of a link from one address',
    shared: true,
  },
  resetsPerAccount: {
    points: 3,
    seconds: 900,
    counts: 'password resets for one email address',
    shared: true,
  },
  contactsPerAddress: {
    points: 20,
    seconds: 3600,
    counts: 'messages to the admins from one address',
    shared: true,
  },
  importsPerUser: { points: 120, seconds: 60, counts: 'imports of people from one person' },
} as const satisfies Record<string, Rate>;
