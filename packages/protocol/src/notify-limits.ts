import type { Rate } from './limits.ts';

export const notifyLimits = {
  inboxPage: 30,
  noticeDays: 90,
  /** With the title, this keeps a push far below the 4,096 bytes that push services take. */
  pushCharacters: 300,
  /** How long a device counts as showing a conversation after it last said so. */
  showingSeconds: 45,
  tokensPerBot: 20,
} as const;

export const notifyRates = {
  testPushesPerUser: { points: 10, seconds: 60, counts: 'test notifications for one person' },
} as const satisfies Record<string, Rate>;
