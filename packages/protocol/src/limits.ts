const KB = 1024;
const MB = 1024 * KB;

export const limits = {
  messageCharacters: 10_000,
  messageAttachments: 10,
  messageReactions: 50,
  pollOptions: 12,
  pinsPerGroup: 100,
  nameCharacters: 80,
  descriptionCharacters: 500,
  passwordCharacters: { min: 8, max: 256 },
  membersPerRequest: 5_000,
  uploadBytes: 25 * MB,
  uploadPixels: 100_000_000,
  importBytes: 10 * MB,
  importUnpackedBytes: 100 * MB,
  importRows: 20_000,
  jsonBytes: 256 * KB,
  historyPage: 200,
  searchCharacters: 200,
  scheduleQueryYears: 2,
  /** Unread messages that are counted in one conversation: the newest ones. */
  unreadPerGroup: 1_000,
  /** A client further behind than this reloads its snapshot. */
  replayEvents: 10_000,
  logDays: 7,
  socketBacklogBytes: 1 * MB,
} as const;

export interface Rate {
  points: number;
  seconds: number;
  /** What is counted, as a refusal names it. */
  counts: string;
  /** Counted across the cluster. The others are counted on each node, at no round trip. */
  shared?: true;
}

/** Sized so that a club of 300 behind one address never meets them. */
export const rates = {
  requestsPerUser: { points: 600, seconds: 10, counts: 'requests from one person' },
  requestsPerTenant: { points: 30_000, seconds: 10, counts: 'requests in one workspace' },
  messagesPerUser: { points: 100, seconds: 10, counts: 'messages from one person' },
  messagesPerTenant: { points: 5_000, seconds: 10, counts: 'messages in one workspace' },
  connectionsPerUser: { points: 100, seconds: 10, counts: 'connections from one person' },
  uploadsPerUser: { points: 60, seconds: 60, counts: 'uploads from one person' },
  signInsPerAccount: {
    points: 10,
    seconds: 300,
    counts: 'wrong passwords for one account',
    shared: true,
  },
  signInsPerAddress: {
    points: 1_000,
    seconds: 300,
    counts: 'sign-ins from one address',
    shared: true,
  },
  operatorKeysPerAddress: {
    points: 20,
    seconds: 300,
    counts: 'wrong operator keys from one address',
    shared: true,
  },
} as const satisfies Record<string, Rate>;
